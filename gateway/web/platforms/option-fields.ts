export type OptionField = { label: string; description?: string } & (
  | { kind: 'text' | 'number' | 'list' }
  | { kind: 'switch'; whenUnset?: boolean }
  | { kind: 'choice'; choices: Record<string, string> }
);

export const text = (label: string, description?: string): OptionField => ({
  kind: 'text',
  label,
  description,
});
export const number = (label: string, description?: string): OptionField => ({
  kind: 'number',
  label,
  description,
});
export const list = (label: string, description?: string): OptionField => ({
  kind: 'list',
  label,
  description,
});
export const toggle = (label: string, whenUnset = false): OptionField => ({
  kind: 'switch',
  label,
  whenUnset,
});
export const choice = (
  label: string,
  choices: Record<string, string>,
  description?: string,
): OptionField => ({ kind: 'choice', label, choices, description });

export const NEEDED = 'Needed to submit.';
export const MADE_WITH_AI = toggle('Made with AI');
export const PAID_PARTNERSHIP = toggle('Paid partnership');
export const LINK_CARD = text('Link card', 'A post with one takes no media.');
export const KIND = choice('Kind', { FEED: 'Feed', REEL: 'Reel', STORY: 'Story' });
export const REPLIERS = {
  EVERYONE: 'Everyone',
  FOLLOWING: 'Accounts that you follow',
  MENTIONED: 'Accounts that it mentions',
};
