import { useRef, type DOMAttributes } from 'react';
import { focusStage } from './editor';

/**
 * Gives the keys back to the ionogram after a pointer has pressed a button or chosen from a menu.
 * Otherwise Enter, which accepts a frame, would press that button again, even if it is Reject.
 */
export function useKeysAfterClick(): DOMAttributes<HTMLElement> {
  const choseFromMenu = useRef(false);
  return {
    onClick({ target, detail, currentTarget }) {
      const byPointer = detail > 0 && target instanceof Element;
      choseFromMenu.current = byPointer && target.closest('[role=menuitem]') !== null;
      if (byPointer && currentTarget.querySelector('button:focus:not([aria-haspopup])'))
        focusStage();
    },
    // A menu returns the focus to its button only once it has closed.
    onFocus({ target }) {
      const returned = choseFromMenu.current && target.hasAttribute('aria-haspopup');
      choseFromMenu.current = false;
      if (returned) focusStage();
    },
  };
}
