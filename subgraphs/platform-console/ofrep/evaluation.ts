import type { Subject } from '../feature-access-kernel/index.js';
import { type CompiledFlag, evaluateFlag, type FlagOutcome, passes } from '../flags/index.js';

const REASONS: Record<FlagOutcome, string> = {
  disabled: 'DISABLED',
  everyone: 'STATIC',
  untargeted: 'STATIC',
  targeted: 'TARGETING_MATCH',
  rollout: 'SPLIT',
};

export interface Evaluation {
  key: string;
  reason: string;
  variant: 'on' | 'off';
  /** If there is no value, the SDK uses the default that its caller gave. */
  value?: unknown;
}

export function evaluationOf(flag: CompiledFlag, subject: Subject): Evaluation {
  const outcome = evaluateFlag(flag, subject);
  const isOn = passes(outcome);
  const typedValue = isOn ? flag.defaultValue : undefined;
  return {
    key: flag.id,
    reason: REASONS[outcome],
    variant: isOn ? 'on' : 'off',
    value: flag.type === 'BOOLEAN' ? isOn : typedValue,
  };
}
