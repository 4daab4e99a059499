import { err, ok, Result } from 'neverthrow';
import { z } from 'zod';
import { addressSetting, readSettings, wholeNumberSetting } from '#shared/config';
import {
  ConfigError,
  RateLimitError,
  ServiceUnavailableError,
  TimeoutError,
  toStorableText,
} from '#shared/errors';
import type { OutboundResponse } from '#shared/http';
import { defineService, type Runtime } from '#shared/runtime';

const MAX_ANSWER_BYTES = 500_000;
const DEFAULT_RETRY_AFTER_SECONDS = 30;

const SETTINGS = {
  CRIER_AI_URL: addressSetting.optional(),
  CRIER_AI_MODEL: z.string().optional(),
  CRIER_AI_KEY: z
    .string()
    .regex(/^[!-~]+$/, 'expected a key without spaces')
    .optional(),
  CRIER_AI_TIMEOUT_MS: wholeNumberSetting(1, 120_000).default(30_000),
};

export interface ChatMessage {
  role: 'system' | 'user' | 'assistant';
  content: string;
}

export interface Completion {
  text: string;
  /** False if the endpoint stopped early, for example at its token limit. */
  isWhole: boolean;
}

export type ChatError = ConfigError | RateLimitError | TimeoutError;

/**
 * It throws ServiceUnavailableError when the endpoint cannot be reached, or its answer cannot be
 * read.
 */
export type ChatModel = (messages: ChatMessage[]) => Promise<Result<Completion, ChatError>>;

const choiceSchema = z.object({
  message: z.object({ content: z.string().nullish() }),
  finish_reason: z.string().nullish(),
});
const answerSchema = z.object({ choices: z.tuple([choiceSchema], choiceSchema) });

/** The operator's OpenAI-compatible endpoint, or null if none is set. */
export function connectChatModel({ environment, outbound }: Runtime): ChatModel | null {
  const settings = readSettings(SETTINGS, environment);
  const { CRIER_AI_URL: url, CRIER_AI_MODEL: model, CRIER_AI_KEY: key } = settings;
  if (url === undefined) return null;
  if (model === undefined) {
    throw new ConfigError('CRIER_AI_MODEL', 'Bad setting. CRIER_AI_URL needs CRIER_AI_MODEL.');
  }

  return async (messages) => {
    const response = await outbound.send({
      url: `${url}/chat/completions`,
      method: 'POST',
      headers: {
        'content-type': 'application/json',
        ...(key && { authorization: `Bearer ${key}` }),
      },
      body: JSON.stringify({ model, messages }),
      timeoutMs: settings.CRIER_AI_TIMEOUT_MS,
      maxBytes: MAX_ANSWER_BYTES,
      isTrusted: true,
    });
    if (response.isOk()) return readAnswer(response.value);
    if (response.error.kind === 'timeout') {
      return err(new TimeoutError('The AI endpoint did not answer in time. Try again.'));
    }
    throw new ServiceUnavailableError('The AI endpoint is away.', { cause: response.error });
  };
}

/**
 * Crier never passes on the endpoint's error text, because that text can quote the operator's key.
 */
function readAnswer({ status, headers, body }: OutboundResponse): Result<Completion, ChatError> {
  if (status === 429) {
    const seconds = z.coerce
      .number()
      .int()
      .min(1)
      .max(86_400)
      .catch(DEFAULT_RETRY_AFTER_SECONDS)
      .parse(headers['retry-after']);
    return err(new RateLimitError('The AI endpoint is busy.', seconds * 1000));
  }
  if (status === 401 || status === 403) {
    return err(
      new ConfigError('CRIER_AI_KEY', 'The AI endpoint refused its key. Tell your operator.'),
    );
  }
  if (status === 404) {
    const message = 'The AI endpoint does not know its address or model. Tell your operator.';
    return err(new ConfigError('CRIER_AI_MODEL', message));
  }
  const answer = Result.fromThrowable(() => answerSchema.parse(JSON.parse(body.toString())))();
  if (status !== 200 || answer.isErr()) {
    throw new ServiceUnavailableError(`The AI endpoint answered ${status}, and no completion.`);
  }
  const [{ message, finish_reason: reason }] = answer.value.choices;
  return ok({
    text: toStorableText(message.content ?? '', MAX_ANSWER_BYTES).trim(),
    isWhole: reason !== 'length' && reason !== 'content_filter',
  });
}

export const chatModelService = defineService('chat model', connectChatModel);
