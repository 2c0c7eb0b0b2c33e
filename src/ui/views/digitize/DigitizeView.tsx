import type { ReactNode } from 'react';
import { Boundary } from '../../widgets/Boundary';
import { useProject } from '../../state/project';
import { Announcer } from './Announcer';
import './digitize.css';
import { FrameList } from './FrameList';
import { Panels } from './panels/Panels';
import { ProfilePane } from './profile/ProfilePane';
import { IonogramStage } from './stage/IonogramStage';
import { StatusBar } from './StatusBar';
import { Toolbar } from './Toolbar';
import { useKeysAfterClick } from './useKeysAfterClick';

/** The places where the shell attaches what the editor does not know. */
interface Slots {
  above: ReactNode;
  /** Konva shapes, drawn over the points. */
  onStage: ReactNode;
  /** The first of the notes under the profile. */
  note: ReactNode;
}

export function DigitizeView({ above, onStage, note }: Slots) {
  const entry = useProject((state) => state.current);
  const keysAfterClick = useKeysAfterClick();
  if (!entry) return null;
  return (
    <div className="digitize" {...keysAfterClick}>
      {above}
      <FrameList />
      <div className="workbench">
        <Toolbar />
        <Boundary part="ionogram">
          <IonogramStage entry={entry}>{onStage}</IonogramStage>
        </Boundary>
        <StatusBar entry={entry} />
        <Panels entry={entry} />
      </div>
      <ProfilePane entry={entry} note={note} />
      <Announcer entry={entry} />
    </div>
  );
}
