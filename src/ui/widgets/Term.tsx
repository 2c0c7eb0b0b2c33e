import * as Tooltip from '@radix-ui/react-tooltip';
import { useState, type ReactNode } from 'react';
import { t } from '../../core/language/translate';
import { GLOSSARY, type TermName } from './glossary';
import { popupContainer } from './popups';

/**
 * A term that explains itself under the pointer, in focus or at a tap. With no children it is a
 * question mark, to stand beside a label or a button.
 */
export function Term({ of, children }: { of: TermName; children?: ReactNode }) {
  const [open, setOpen] = useState(false);
  const explanation = t(GLOSSARY[of]);
  return (
    <Tooltip.Provider delayDuration={200}>
      <Tooltip.Root open={open} onOpenChange={setOpen}>
        <Tooltip.Trigger
          asChild
          onClick={(event) => {
            // Radix would close it on a click, which leaves a touch screen with no way to see it.
            event.preventDefault();
            setOpen(true);
          }}
        >
          {children === undefined ? (
            <span className="term-mark" tabIndex={0} role="note" aria-label={explanation} />
          ) : (
            <span className="term" tabIndex={0}>
              {children}
            </span>
          )}
        </Tooltip.Trigger>
        <Tooltip.Portal container={popupContainer()}>
          <Tooltip.Content className="tooltip" sideOffset={4} collisionPadding={8}>
            {explanation}
          </Tooltip.Content>
        </Tooltip.Portal>
      </Tooltip.Root>
    </Tooltip.Provider>
  );
}
