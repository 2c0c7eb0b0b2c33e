import { X } from 'lucide-react';
import { t } from '../../core/language/translate';
import { Note } from '../widgets/Note';
import { dismiss, useNotices } from '../state/notices';
import { useTask } from '../state/tasks';

const DETAILS_SHOWN = 200;

function Progress() {
  const { task } = useTask();
  if (!task) return null;
  return (
    <div className="notice task">
      <label>
        {task.label}…
        <progress value={task.total > 1 ? task.done : undefined} max={task.total} />
      </label>
      <button onClick={task.cancel}>{t('Cancel')}</button>
    </div>
  );
}

export function Notices() {
  const { notices } = useNotices();
  return (
    <div className="notices" role="status">
      {notices.map(({ id, level, text, details }) => (
        <div key={id} className={`notice ${level}`}>
          <Note level={level}>
            {text}
            {details.length > 0 && (
              <ul tabIndex={0}>
                {details.slice(0, DETAILS_SHOWN).map((detail, i) => (
                  <li key={i}>{detail}</li>
                ))}
                {details.length > DETAILS_SHOWN && (
                  <li>{t('… and {count} more.', { count: details.length - DETAILS_SHOWN })}</li>
                )}
              </ul>
            )}
          </Note>
          {level !== 'info' && (
            <button className="quiet icon" aria-label={t('Dismiss')} onClick={() => dismiss(id)}>
              <X />
            </button>
          )}
        </div>
      ))}
      <Progress />
    </div>
  );
}
