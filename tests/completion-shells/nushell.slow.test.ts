import { describeShell } from './common.js';

describeShell('nushell');
