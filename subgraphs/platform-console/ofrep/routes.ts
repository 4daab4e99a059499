import { ok } from 'neverthrow';
import type { Actor } from '#shared/contracts';
import {
  type Context,
  jsonResponse,
  route,
  type Route,
  type RouteRequest,
  type RouteResponse,
} from '#shared/runtime';
import { sha256 } from '#shared/secrets';
import type { EvaluationContext } from '../feature-access/index.js';
import { evaluationOf } from './evaluation.js';
import { readEvaluationContext } from './read-request.js';

export const ofrepRoutes = [
  ofrepRoute('/ofrep/v1/evaluate/flags/:key', evaluateOne),
  ofrepRoute('/ofrep/v1/evaluate/flags', evaluateAll),
];

function ofrepRoute(
  path: string,
  evaluate: (evaluationContext: EvaluationContext, request: RouteRequest) => RouteResponse,
): Route {
  const address = { method: 'POST', path, access: 'credential' } as const;
  return route(address, async (context: Context<Actor>, request) => {
    const evaluationContext = await readEvaluationContext(context, request);
    return ok(
      evaluationContext.isOk()
        ? evaluate(evaluationContext.value, request)
        : jsonResponse(400, { key: request.params.key, ...evaluationContext.error }),
    );
  });
}

function evaluateOne(
  { catalog, subject }: EvaluationContext,
  request: RouteRequest,
): RouteResponse {
  const { key = '' } = request.params;
  const flag = catalog.flags.get(key);
  if (flag) return jsonResponse(200, evaluationOf(flag, subject));
  const errorDetails = 'No flag has this key. Check the id.';
  return jsonResponse(404, { key, errorCode: 'FLAG_NOT_FOUND', errorDetails });
}

function evaluateAll(
  { catalog, subject }: EvaluationContext,
  request: RouteRequest,
): RouteResponse {
  const flags = Array.from(catalog.flags.values(), (flag) => evaluationOf(flag, subject));
  // The ETag is a hash of the answer and not of the flags, because the context, the package and the
  // time also change the answer.
  const etag = `"${sha256(JSON.stringify(flags))}"`;
  const isUnchanged = request.headers['if-none-match']?.includes(etag);
  return isUnchanged ? { status: 304, headers: { etag } } : jsonResponse(200, { flags }, { etag });
}
