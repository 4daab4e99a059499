import { createHash, randomUUID } from 'node:crypto';
import { z } from 'zod';
import { demand, jsonOf, queryOf } from './bearer-token-simulator.js';
import type { SimulatedAnswer, SimulatedRequest } from './simulator.js';

const PART_BYTES = 4 * 1024 * 1024;

interface Asset {
  kind: 'image' | 'video';
  owner: string;
  size: number;
  parts: Buffer[];
  uploadToken: string;
  status: 'WAITING_UPLOAD' | 'PROCESSING' | 'AVAILABLE' | 'PROCESSING_FAILED';
  polls: number;
}

export function refusal(status: number, code: string, message: string): SimulatedAnswer {
  return { status, headers: { 'x-li-uuid': 'AAYsimulated' }, body: { status, code, message } };
}

const etagOf = (part: Buffer) => createHash('sha1').update(part).digest('hex');

/** LinkedIn's Images and Videos APIs, and the addresses that take their bytes. */
export class LinkedInMedia {
  readonly #assets = new Map<string, Asset>();

  constructor(
    private readonly simulator: { url: string; processingPolls: number; failsProcessing: boolean },
  ) {}

  act(request: SimulatedRequest, kind: Asset['kind'], owners: string[]) {
    const { action } = queryOf(request, { action: z.enum(['initializeUpload', 'finalizeUpload']) });
    return action === 'initializeUpload'
      ? this.#initialize(request, kind, owners)
      : this.#finalize(request, owners);
  }

  receive({ url, headers, body }: SimulatedRequest): SimulatedAnswer {
    const [, , kind, id, part] = url.pathname.split('/');
    const asset = this.#assets.get(`urn:li:${kind}:${id}`);
    demand(asset, 'no such upload');
    demand(headers['content-length'], 'an upload states its length');
    asset.parts[Number(part)] = body;
    if (kind === 'image') {
      asset.status = 'AVAILABLE';
      return { status: 201 };
    }
    demand(!headers.authorization, "a video's parts are sent without the token");
    demand(headers['content-type'] === 'application/octet-stream', 'wrong content type');
    demand(asset.status === 'WAITING_UPLOAD', 'the video is already finalized');
    demand(
      body.length === Math.min(PART_BYTES, asset.size - Number(part) * PART_BYTES),
      'the part does not fill its range',
    );
    return { headers: { etag: etagOf(body) } };
  }

  poll(urn: string, owners: string[]) {
    const asset = this.#own(urn, owners);
    asset.polls += 1;
    if (asset.status === 'PROCESSING' && asset.polls > this.simulator.processingPolls) {
      asset.status = this.simulator.failsProcessing ? 'PROCESSING_FAILED' : 'AVAILABLE';
    }
    return { body: { id: urn, owner: asset.owner, status: asset.status } };
  }

  attach(urn: string, author: string) {
    const { status, parts } = this.#own(urn, [author]);
    demand(status === 'AVAILABLE', `the media is ${status}`);
    return Buffer.concat(parts);
  }

  #initialize(request: SimulatedRequest, kind: Asset['kind'], owners: string[]) {
    const fileSizeBytes = kind === 'video' ? z.int().min(1).max(500_000_000) : z.never().optional();
    const declared = z.strictObject({ owner: z.enum(owners), fileSizeBytes });
    const { owner, fileSizeBytes: size = 0 } = jsonOf(
      request,
      z.strictObject({ initializeUploadRequest: declared }),
    ).initializeUploadRequest;

    const id = randomUUID();
    const urn = `urn:li:${kind}:${id}`;
    const uploadToken = randomUUID();
    this.#assets.set(urn, {
      kind,
      owner,
      size,
      parts: [],
      uploadToken,
      status: 'WAITING_UPLOAD',
      polls: 0,
    });
    const address = (part: number) => `${this.simulator.url}/dms-uploads/${kind}/${id}/${part}`;
    if (kind === 'image') return { body: { value: { image: urn, uploadUrl: address(0) } } };

    const uploadInstructions = Array.from({ length: Math.ceil(size / PART_BYTES) }, (_, part) => ({
      uploadUrl: address(part),
      firstByte: part * PART_BYTES,
      lastByte: Math.min((part + 1) * PART_BYTES, size) - 1,
    }));
    return { body: { value: { video: urn, uploadToken, uploadInstructions } } };
  }

  #finalize(request: SimulatedRequest, owners: string[]) {
    const declared = z.strictObject({
      video: z.string(),
      uploadToken: z.string(),
      uploadedPartIds: z.array(z.string()),
    });
    const { video, uploadToken, uploadedPartIds } = jsonOf(
      request,
      z.strictObject({ finalizeUploadRequest: declared }),
    ).finalizeUploadRequest;
    const asset = this.#own(video, owners);
    if (asset.status !== 'WAITING_UPLOAD')
      return refusal(400, 'INVALID_STATE', 'The video is already finalized');
    demand(uploadToken === asset.uploadToken, 'wrong upload token');
    demand(uploadedPartIds.length === Math.ceil(asset.size / PART_BYTES), 'a part is missing');
    demand(uploadedPartIds.join() === asset.parts.map(etagOf).join(), 'the ETags are not in order');
    asset.status = 'PROCESSING';
    return {};
  }

  #own(urn: string, owners: string[]) {
    const asset = this.#assets.get(urn);
    demand(asset && owners.includes(asset.owner), `the author does not own ${urn}`);
    return asset;
  }
}
