import { DigitizeView } from '../views/digitize/DigitizeView';
import { showPanel } from '../views/digitize/editor';
import { ExerciseNote } from '../views/lab/exercise/ExerciseNote';
import { Guide } from './guide/Guide';
import { Targets } from './guide/Targets';

// On an upright tablet an open panel would leave the ionogram too little height.
if (matchMedia('(700px <= width < 900px)').matches) showPanel(null);

export default function Editor() {
  return <DigitizeView above={<Guide />} onStage={<Targets />} note={<ExerciseNote />} />;
}
