import { t } from '../../core/language/translate';

import * as Primitive from '@radix-ui/react-dialog';
import { X } from 'lucide-react';
import { useState, type ReactNode } from 'react';

interface Props {
  title: string;
  wide?: boolean;
  onClose: () => void;
  children: ReactNode;
}

export function Dialog({ title, wide, onClose, children }: Props) {
  // Radix gives the focus back only to a trigger of its own, and these dialogs have none.
  const [opener] = useState(document.activeElement);
  const refocus = (): void => {
    if (opener instanceof HTMLElement) opener.focus();
  };
  return (
    <Primitive.Root open onOpenChange={onClose}>
      <Primitive.Portal>
        <Primitive.Overlay className="dialog-overlay" />
        <Primitive.Content
          className={wide ? 'dialog wide' : 'dialog'}
          aria-describedby={undefined}
          onCloseAutoFocus={refocus}
        >
          <Primitive.Title>{title}</Primitive.Title>
          <div className="dialog-body">{children}</div>
          <Primitive.Close className="quiet icon dialog-close" aria-label={t('Close')}>
            <X />
          </Primitive.Close>
        </Primitive.Content>
      </Primitive.Portal>
    </Primitive.Root>
  );
}
