import { X } from 'lucide-react';
import { t } from '../../core/language/translate';
import { Note } from '../widgets/Note';
import { dismiss, useNotices } from '../state/notices';
import { heldProject } from '../state/held';
import { useProject } from '../state/project';
import { useTasks, type Task } from '../state/tasks';

const DETAILS_SHOWN = 200;

function Progress({ task }: { task: Task }) {
  const isElsewhere = useProject(({ key }) => key !== task.owner);
  const name = isElsewhere && task.owner && heldProject(task.owner)?.project.name;
  return (
    <div className="notice task">
      <label>
        {name ? t('In “{name}”: {text}', { name, text: task.label }) : task.label}…
        <progress value={task.total > 1 ? task.done : undefined} max={task.total} />
      </label>
      <button onClick={task.cancel}>{t('Cancel')}</button>
    </div>
  );
}

export function Notices() {
  const { notices } = useNotices();
  const { tasks } = useTasks();
  return (
    <div className="notices" role="status">
      {notices.map(({ id, level, text, details, action }) => (
        <div key={id} className={`notice ${level}`}>
          <Note level={level}>
            {text}{' '}
            {action && (
              <button
                className="link"
                onClick={() => {
                  dismiss(id);
                  action.run();
                }}
              >
                {action.label}
              </button>
            )}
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
          {(level !== 'info' || action) && (
            <button className="quiet icon" aria-label={t('Dismiss')} onClick={() => dismiss(id)}>
              <X />
            </button>
          )}
        </div>
      ))}
      {tasks.map((task) => (
        <Progress key={task.id} task={task} />
      ))}
    </div>
  );
}
