import { afterAll } from '@jest/globals';
import { killLeftovers } from './processes.mjs';

afterAll(killLeftovers);
