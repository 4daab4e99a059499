import type { Subject } from '../../access/subject.js';
import { type CompiledFlag, evaluateFlag, type FlagOutcome, passes } from '../evaluate-flag.js';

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
  /** Without one, the SDK uses the default in its caller's code. */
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
