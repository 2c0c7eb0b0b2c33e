import { Guide } from '../../shell/guide/Guide';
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

export default function DigitizeView() {
  const entry = useProject((state) => state.current);
  const keysAfterClick = useKeysAfterClick();
  if (!entry) return null;
  return (
    <div className="digitize" {...keysAfterClick}>
      <Guide />
      <FrameList />
      <div className="workbench">
        <Toolbar />
        <Boundary part="ionogram">
          <IonogramStage entry={entry} />
        </Boundary>
        <StatusBar entry={entry} />
        <Panels entry={entry} />
      </div>
      <ProfilePane entry={entry} />
      <Announcer entry={entry} />
    </div>
  );
}
