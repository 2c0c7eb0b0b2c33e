import { DigitizeView } from '../views/digitize/DigitizeView';
import { ExerciseNote } from '../views/lab/exercise/ExerciseNote';
import { Guide } from './guide/Guide';
import { Targets } from './guide/Targets';

export default function Editor() {
  return <DigitizeView above={<Guide />} onStage={<Targets />} note={<ExerciseNote />} />;
}
