// Makes a checkout ready to run or pack. Whatever is up to date is left alone.
import { buildServer, buildWebConsole, install } from './checkout.mjs';

install();
buildServer();
buildWebConsole();
