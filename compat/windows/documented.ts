// A module whose defaults would show the working folder, and the variables that Windows gives every process.
import { Options, option, program } from 'argclass';

const USER = process.env.USERNAME ?? 'nobody';
const CACHE = `${process.cwd().replaceAll('\\', '/')}/cache`;

@program({ name: 'documented' })
export default class Documented extends Options {
  @option() role = 'Administrator';
  @option() user = USER;
  @option() cache = CACHE;
}
