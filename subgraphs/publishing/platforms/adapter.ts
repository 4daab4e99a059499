import type { Readable } from 'node:stream';
import type { Result } from 'neverthrow';
import type { ClassType } from 'type-graphql';
import type { z } from 'zod';
import type { Environment } from '#shared/config';
import type {
  AccountFigures,
  AccountHistory,
  EngagementPart,
  Platform,
  PostFigures,
} from '#shared/contracts';
import type { ValidationError } from '#shared/errors';
import type { Route, Runtime } from '#shared/runtime';
import type { ContentRules, PartRole } from './content-rules.js';
import type { Fault, PlatformResult } from './fault.js';
import type { OAuthFlow } from './oauth-flow.js';
import type { PlatformHttp } from './platform-http.js';

/** JSON that only its own platform's folder reads, through a zod schema. */
export type PlatformData = Record<string, unknown>;

export interface Account {
  /** Unique on the platform and unchanging, so that a reconnect finds the same channel. */
  externalId: string;
  handle: string;
  /** What the adapter must remember, such as the server and its limits. Not secret. */
  details: PlatformData;
}

export interface Credentials {
  accessToken: string;
  refreshToken: string | null;
  expiresAt: Date | null;
  /** When the refresh token ends, where that is known. */
  refreshExpiresAt?: Date | null;
  /** Further secrets, such as an app password. */
  extra?: PlatformData;
}

export interface Connection {
  account: Account;
  credentials: Credentials;
  /** Scopes that were not granted, and that only some features need. */
  missingScopes?: string[];
}

/** What a caller gave to `connectChannel`. Each platform checks the fields that it needs. */
export interface ConnectRequest {
  serverUrl?: string;
  handle?: string;
  appPassword?: string;
  accessToken?: string;
  refreshToken?: string;
  expiresAt?: Date;
  /** Which page or account, where the token reaches several. */
  accountId?: string;
}

/** One channel, for the length of one piece of work. */
export interface Session {
  account: Account;
  credentials: Credentials;
  http: PlatformHttp;
}

/** A rendition that already fits the platform's media rules. */
export interface OutgoingMedia {
  kind: 'image' | 'video';
  mimeType: string;
  byteSize: number;
  width: number;
  height: number;
  isAnimated: boolean;
  durationSeconds: number | null;
  altText: string | null;
  publicUrl: string;
  /** Both ends of the range are included. */
  read(range?: { start: number; end: number }): Promise<Readable>;
}

export interface PublishedPost {
  externalId: string;
  url: string | null;
  /** What a reply needs beside the id, such as a content hash. */
  details?: PlatformData;
}

/** One thing to create on the platform: the post, a part of its thread, or its first comment. */
export interface Step {
  role: PartRole;
  /** As the user wrote it. The adapter escapes it. */
  text: string;
  media: OutgoingMedia[];
  /** The post's options for this platform, which passed `options.schema` at submission. */
  options: PlatformData;
  /** A UUID that is the same for every attempt at this step. */
  key: string;
  /** The first step's result and the one to reply to. Both null for the first step. */
  root: PublishedPost | null;
  parent: PublishedPost | null;
  /** What was last saved, by this attempt or an earlier one. */
  readonly checkpoint: PlatformData;
  /** Replaces the checkpoint, durably. */
  saveCheckpoint(checkpoint: PlatformData): Promise<void>;
}

export type LookUpResult =
  /** Identified by its key or container, so certainly this step's. */
  | { outcome: 'found'; post: PublishedPost }
  /** Posts with this step's content. Crier drops those too old or already another delivery's. */
  | {
      outcome: 'candidates';
      candidates: { post: PublishedPost; createdAt: Date }[];
      /** Why a live post may stay out of the listing. If set, no match proves no absence. */
      blindSpot?: string;
    }
  /** Not there, and a resend cannot double it, so no settling time is needed. */
  | { outcome: 'safe-to-resend' }
  | { outcome: 'processing'; retryAt: Date }
  /** The platform says that it took the post and then gave it up. */
  | { outcome: 'failed'; fault: Fault }
  | { outcome: 'cannot-tell'; reason: string };

/** Figures, and a line for each metric that the platform refused or left out. */
export interface Measured<Figures> {
  figures: Figures;
  warnings: string[];
}

/** Crier's side of one platform's API. It classifies answers; it never retries or sleeps. */
export interface PlatformAdapter {
  /** Settings that the operator must give before any channel can connect. */
  missingSettings: string[];
  oauth?: OAuthFlow;
  /** Checks the credential with the platform, and reads the account's limits. */
  connect(
    request: ConnectRequest,
    http: PlatformHttp,
  ): Promise<Result<Connection, Fault | ValidationError>>;
  /** Crier calls it under a lock. `unauthorized` or `rejected` means that a person must reconnect. */
  refresh?(session: Session): PlatformResult<Credentials>;
  /** Does all that is safe to repeat, saving checkpoints. It must never make anything public. */
  prepare?(step: Step, session: Session): PlatformResult<void>;
  /** Its first request is the one that creates the post: Crier's intent is good for 10 s only. */
  publish(step: Step, session: Session): PlatformResult<PublishedPost>;
  /** Asked after an unknown outcome. `since` is safely before the first attempt. */
  lookUp(step: Step, session: Session, since: Date): PlatformResult<LookUpResult>;
  postMetrics(post: PublishedPost, session: Session): PlatformResult<Measured<PostFigures>>;
  /** `day` is a UTC date such as 2027-03-22. `followers` is the count now, if there is no history. */
  accountMetrics(day: string, session: Session): PlatformResult<Measured<AccountFigures>>;
  /** Name and port of the server that this account's calls go to. Breakers are kept by it. */
  hostOf(account: Account): string;
  /** When the account may call again, if these headers say that its allowance is used up. */
  exhaustedUntil?(headers: Record<string, string | undefined>): Date | null;
}

/** All that Crier knows of a platform. Each folder here exports one, for the registry. */
export interface PlatformDefinition {
  platform: Platform;
  displayName: string;
  /** Without `details`, the platform's defaults. `options` may be incomplete, as in a draft. */
  rulesFor(details: PlatformData | null, options: PlatformData): ContentRules;
  /** A post's options, offered as the field `options.<field>` of the post inputs. */
  options?: { field: string; inputType: ClassType; schema: z.ZodType<PlatformData> };
  /** The figures that add up to its engagements. */
  engagementParts: EngagementPart[];
  hasSimulatedMetrics?: boolean;
  /** What `accountMetrics` can say of a past day. Default: `activity`. */
  accountHistory?: AccountHistory;
  /** Pages of its own that Crier serves. */
  routes?: Route[];
  /** How long a new post may be missing from the listing that `lookUp` reads. */
  listingLagMs?: number;
  /** Set where the access token renews itself, with no refresh token: how long before its end. */
  renewAheadMs?: number;
  /** Reads the platform's own settings, and so stops the start on a bad one. */
  createAdapter(environment: Environment, runtime: Runtime): PlatformAdapter;
}
