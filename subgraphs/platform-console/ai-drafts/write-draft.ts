import { err, ok, type Result } from 'neverthrow';
import { measureTexts, type Platform } from '#shared/contracts';
import { ConflictError, required } from '#shared/errors';
import type { Context } from '#shared/runtime';
import type { ChatError, ChatMessage, ChatModel } from './chat-model.js';
import type { Draft } from './draft.types.js';

const MAX_ATTEMPTS = 3;

interface Brief {
  prompt: string;
  tone?: string | null;
}

/** If a text does not fit, this tells the model why and asks again. It never cuts a text short. */
export async function writeDraft(
  context: Context,
  chat: ChatModel,
  { prompt, tone }: Brief,
  platform: Platform,
): Promise<Result<Draft, ChatError | ConflictError>> {
  const measure = async (text: string): Promise<{ count: number; limit: number }> =>
    required((await context.ask(measureTexts, [{ platform, text }]))[0], 'a measure');
  const { limit } = await measure('');
  const messages: ChatMessage[] = [
    { role: 'system', content: instructionsFor(platform, limit) },
    { role: 'user', content: tone ? `${prompt}\n\nTone: ${tone}` : prompt },
  ];

  for (let attempt = 1; attempt <= MAX_ATTEMPTS; attempt++) {
    const completion = await chat(messages);
    if (completion.isErr()) return err(completion.error);
    const { text, isWhole } = completion.value;
    const { count } = await measure(text);
    if (isWhole && text !== '' && count <= limit) {
      return ok({ platform, text, characterCount: count, characterLimit: limit });
    }
    context.log.info({ platform, attempt, count, limit, isWhole }, 'A draft did not fit.');
    const reason =
      count > limit ? `That counts as ${count} characters.` : 'That is not a whole post.';
    messages.push(
      { role: 'assistant', content: text },
      { role: 'user', content: `${reason} Write it again, in well under ${limit} characters.` },
    );
  }
  const message = `No draft fitted ${platform} in ${MAX_ATTEMPTS} attempts. Ask for less.`;
  return err(new ConflictError('NO_DRAFT_FITS', message));
}

function instructionsFor(platform: Platform, limit: number): string {
  return [
    `Write one post for the social network ${platform} from the user's brief, in its language.`,
    `Use at most ${limit} characters.`,
    'Add no facts or links that the brief does not give.',
    'Answer with the text of the post alone, without quotation marks or Markdown.',
  ].join(' ');
}
