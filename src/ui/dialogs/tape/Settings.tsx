import { t } from '../../../core/language/translate';
import { fail, ok } from '../../../core/result';
import {
  TAPE_PRESET_IDS,
  TAPE_PRESETS,
  TAPE_RANGES,
  type PlanPoint,
  type TapePresetId,
  type TapeSettings,
} from '../../../core/tape/settings';
import { describeWavProblem } from '../../../formats/wav/messages';
import { parsePlan, planText } from '../../../formats/wav/plan';
import { Select } from '../../widgets/controls';
import { Field, type FieldProps } from '../../widgets/Field';
import { NumberField } from '../../widgets/fields';
import { changeSettings } from './actions';
import { useTape } from './store';

function presetOption(id: TapePresetId) {
  const { name, confirmed } = TAPE_PRESETS[id];
  return [id, confirmed ? t(name) : t('{name} (unconfirmed)', { name: t(name) })] as const;
}

const change = (changes: Partial<TapeSettings>): void => void changeSettings(changes);

function takePreset(id: TapePresetId): void {
  const { channel, polarity, ...sweep } = TAPE_PRESETS[id].settings;
  void changeSettings(sweep, id);
}

const readPlan: FieldProps<PlanPoint[]>['read'] = (text) => {
  const plan = parsePlan(text);
  return plan.ok
    ? ok([{ value: plan.value, label: text }])
    : fail(describeWavProblem(plan.problem));
};

export function Settings({ channelCount }: { channelCount: number }) {
  const preset = useTape((state) => state.preset);
  const settings = useTape((state) => state.settings);
  const channels = Array.from({ length: channelCount }, (_, i) => [i, String(i + 1)] as const);
  return (
    <div className="tape-settings" role="group" aria-label={t('Settings')}>
      <Select
        label={t('Sounder')}
        value={preset}
        options={TAPE_PRESET_IDS.map(presetOption)}
        onChange={takePreset}
      />
      <NumberField
        label={t('Pulse rate')}
        term="pulseRate"
        unit={t('Hz')}
        limits={TAPE_RANGES.lineRateHz}
        value={settings.lineRateHz}
        onCommit={(lineRateHz) => change({ lineRateHz })}
      />
      <NumberField
        label={t('Frame period')}
        unit={t('s')}
        placeholder={t('unknown')}
        limits={TAPE_RANGES.framePeriodS}
        value={settings.framePeriodS}
        onCommit={(framePeriodS) => change({ framePeriodS })}
        onClear={() => change({ framePeriodS: null })}
      />
      <NumberField
        label={t('Least pause')}
        term="leastPause"
        unit={t('s')}
        limits={TAPE_RANGES.pauseS}
        value={settings.pauseS}
        onCommit={(pauseS) => change({ pauseS })}
      />
      <Field
        label={t('Frequency plan')}
        term="frequencyPlan"
        unit={t('line:MHz')}
        placeholder={t('none: calibrate by markers')}
        text={planText(settings.plan)}
        read={readPlan}
        onCommit={(plan) => change({ plan })}
        onClear={() => change({ plan: [] })}
      />
      <Select
        label={t('Channel')}
        value={settings.channel}
        options={[[null, t('Detect')], ...channels]}
        onChange={(channel) => change({ channel })}
      />
      <Select
        label={t('Polarity')}
        value={settings.polarity}
        options={[
          [null, t('Detect')],
          ['positive', t('Positive')],
          ['negative', t('Negative')],
        ]}
        onChange={(polarity) => change({ polarity })}
      />
    </div>
  );
}
