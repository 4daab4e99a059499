// Each check gives what is wrong with a request by a published specification: nothing, if it fits.
import Ajv from 'ajv';
import addFormats from 'ajv-formats';
import type { SimulatedRequest } from '../../support/simulators/simulator.js';

/** `isText` is for queries, whose numbers travel as text. */
function createValidator(document: object) {
  const [typed, coercing] = [false, true].map((coerceTypes) =>
    addFormats(
      new Ajv({
        strict: false,
        allErrors: true,
        logger: false,
        validateSchema: false,
        coerceTypes,
      }),
    ),
  );
  return (schema: object, value: unknown, isText: boolean) => {
    const fits = (isText ? coercing : typed).compile({ ...document, allOf: [schema] });
    return fits(value)
      ? []
      : fits.errors.map(
          ({ instancePath, message, params }) =>
            `${instancePath} ${message} ${JSON.stringify(params)}`,
        );
  };
}

/** A list may be given once with commas, or by repeating its name. */
function checkParameters(given: URLSearchParams, parameters, validate) {
  const properties = Object.fromEntries(parameters.map(({ name, schema }) => [name, schema]));
  const required = parameters.filter((parameter) => parameter.required).map(({ name }) => name);
  const values = [...given.keys()].map((name) => [
    name,
    properties[name]?.type === 'array' ? given.getAll(name).join().split(',') : given.get(name),
  ]);
  return validate(
    { properties, required, additionalProperties: false },
    Object.fromEntries(values),
    true,
  );
}

function matchPath(template: string, { pathname }: URL) {
  const found = new RegExp(`^${template.replace(/\{(\w+)\}/g, '(?<$1>[^/]+)')}$`).exec(pathname);
  return found && { ...found.groups };
}

async function formOf({ headers, body }: SimulatedRequest) {
  const form = await new Response(body, {
    headers: { 'content-type': headers['content-type'] },
  }).formData();
  return Object.fromEntries(
    [...form].map(([name, value]) => [name, typeof value === 'string' ? value : '<file>']),
  );
}

export function openApiCheck({ paths, components }) {
  const validate = createValidator({ components });
  const resolve = (part) => (part.$ref ? components.parameters[part.$ref.split('/').at(-1)] : part);

  return async (request: SimulatedRequest) => {
    const { url, headers, body } = request;
    const method = request.method.toLowerCase();
    const template = [url.pathname, ...Object.keys(paths)].find(
      (path) => paths[path]?.[method] && matchPath(path, url),
    );
    if (!template) return ['no such operation'];

    const { parameters = [], requestBody } = paths[template][method];
    const inAddress = parameters.map(resolve).filter((parameter) => parameter.in !== 'header');
    const given = new URLSearchParams([
      ...url.searchParams,
      ...Object.entries(matchPath(template, url)),
    ]);
    const faults = checkParameters(given, inAddress, validate);
    if (body.length === 0)
      return requestBody?.required ? [...faults, 'a body is required'] : faults;

    const type = headers['content-type'].split(';')[0];
    const schema = requestBody?.content[type]?.schema;
    if (!schema) return [...faults, `takes no ${type}`];
    const isJson = type === 'application/json';
    return [
      ...faults,
      ...validate(schema, isJson ? JSON.parse(body) : await formOf(request), false),
    ];
  };
}

/** For Google's discovery documents, read strictly: a field that they do not name is a fault. */
export function discoveryCheck(documents) {
  const asJsonSchema = ({ $ref, type, properties, items, enum: choices, repeated }) => {
    if (repeated) return { type: 'array', items: { type, enum: choices } };
    if ($ref) return { $ref: `#/definitions/${$ref}` };
    if (properties) return { type, properties: mapValues(properties), additionalProperties: false };
    return type === 'any' ? {} : { type, enum: choices, items: items && asJsonSchema(items) };
  };
  const mapValues = (schemas) =>
    Object.fromEntries(
      Object.entries(schemas).map(([name, schema]) => [name, asJsonSchema(schema)]),
    );

  const operations = documents.flatMap(({ resources, parameters, schemas }) => {
    const validate = createValidator({ definitions: mapValues(schemas) });
    return Object.values(resources)
      .flatMap(({ methods = {} }) => Object.values(methods))
      .map((operation) => ({
        ...operation,
        parameters: { ...parameters, ...operation.parameters },
        validate,
      }));
  });

  return ({ method, url, body }: SimulatedRequest) => {
    const operation = operations.find(
      ({ httpMethod, path, mediaUpload }) =>
        httpMethod === method && matchPath(mediaUpload?.protocols.simple.path ?? `/${path}`, url),
    );
    if (!operation) return ['no such operation'];

    const { parameters, request, validate } = operation;
    const listed = Object.entries(parameters).map(([name, parameter]) => ({
      name,
      required: parameter.required,
      schema: asJsonSchema(parameter),
    }));
    return [
      ...checkParameters(url.searchParams, listed, validate),
      ...(request ? validate(asJsonSchema(request), JSON.parse(body), false) : []),
    ];
  };
}
