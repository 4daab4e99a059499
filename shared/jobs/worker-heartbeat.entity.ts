import { Entity } from '@mikro-orm/core';
import { Column, KeyColumn } from '#shared/database';

/** When one of graphile-worker's pools last showed that its process is alive. */
@Entity({ schema: 'crier', tableName: 'worker_heartbeat' })
export class WorkerHeartbeatEntity {
  @KeyColumn('text') poolId!: string;
  @Column('timestamptz') seenAt!: Date;
}
