import { Arg, Args, Ctx, ID, Resolver } from 'type-graphql';
import { ConflictError, ForbiddenError, NotFoundError, ValidationError } from '#shared/errors';
import { Deleted, GuardedQuery, type PageResult, ResultMutation } from '#shared/graphql';
import type { Context } from '#shared/runtime';
import { SearchArgs } from '../catalog-editing/index.js';
import {
  createPackage,
  deletePackage,
  setDefaultPackage,
  updatePackage,
} from './change-packages.js';
import { listPackages, packageById } from './package.queries.js';
import {
  CreatePackageInput,
  Package,
  PackageConnection,
  UpdatePackageInput,
} from './package.types.js';

@Resolver()
export class PackageResolver {
  @GuardedQuery(() => Package, { access: 'operator' })
  package(@Ctx() context: Context, @Arg('id', () => ID) id: string): Promise<Package | null> {
    return packageById(context, id);
  }

  @GuardedQuery(() => PackageConnection, { access: 'operator', description: 'Newest first.' })
  packages(@Ctx() { db }: Context, @Args(() => SearchArgs) page: SearchArgs): PageResult<Package> {
    return listPackages(db, page);
  }

  @GuardedQuery(() => PackageConnection, {
    access: 'credential',
    description: 'The active packages, for a price list. Newest first.',
  })
  availablePackages(
    @Ctx() { db }: Context,
    @Args(() => SearchArgs) page: SearchArgs,
  ): PageResult<Package> {
    return listPackages(db, page, { isOnlyActive: true });
  }

  @ResultMutation(() => Package, {
    access: 'operator',
    errors: [ValidationError, ConflictError, ForbiddenError],
  })
  createPackage(
    @Ctx() context: Context,
    @Arg('input', () => CreatePackageInput) input: CreatePackageInput,
  ): ReturnType<typeof createPackage> {
    return createPackage(context, input);
  }

  @ResultMutation(() => Package, {
    access: 'operator',
    errors: [ValidationError, NotFoundError, ConflictError, ForbiddenError],
  })
  updatePackage(
    @Ctx() context: Context,
    @Arg('id', () => ID) id: string,
    @Arg('input', () => UpdatePackageInput) input: UpdatePackageInput,
  ): ReturnType<typeof updatePackage> {
    return updatePackage(context, id, input);
  }

  @ResultMutation(() => Deleted, {
    access: 'operator',
    errors: [NotFoundError, ConflictError, ForbiddenError],
    description: 'Refused for the default, and for one that companies are on.',
  })
  deletePackage(
    @Ctx() context: Context,
    @Arg('id', () => ID) id: string,
  ): ReturnType<typeof deletePackage> {
    return deletePackage(context, id);
  }

  @ResultMutation(() => Package, {
    access: 'operator',
    errors: [NotFoundError, ConflictError, ForbiddenError],
    description: 'For new companies and ended subscriptions. It moves no company.',
  })
  setDefaultPackage(
    @Ctx() context: Context,
    @Arg('id', () => ID) id: string,
  ): ReturnType<typeof setDefaultPackage> {
    return setDefaultPackage(context, id);
  }
}
