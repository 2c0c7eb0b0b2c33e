import { Suspense, type ReactNode } from 'react';
import { ErrorBoundary } from 'react-error-boundary';
import { t } from '../../core/language/translate';
import { causeOf } from '../state/notices';
import { useProject } from '../state/project';
import { Note } from './Note';

/** Confines a crash to one part of the screen. Saving does not depend on React, and goes on. */
export function Boundary({ part, children }: { part: string; children: ReactNode }) {
  const frameId = useProject((state) => state.current?.frame.id);
  return (
    <ErrorBoundary
      resetKeys={[part, frameId]}
      fallbackRender={({ error, resetErrorBoundary }) => (
        <div className="placeholder" role="alert">
          <Note level="error">
            {t(
              'This part stopped working: {cause} The rest of the app, and saving, still work. If it keeps failing, reload the page.',
              { cause: causeOf(error) },
            )}
          </Note>
          <button onClick={() => resetErrorBoundary()}>{t('Try again')}</button>
        </div>
      )}
    >
      <Suspense fallback={<div className="placeholder" />}>{children}</Suspense>
    </ErrorBoundary>
  );
}
