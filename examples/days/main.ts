// With argclass/reflect, the declared types are enough: no field here has a `type` key.
import { free, option, Options, program } from 'argclass/reflect';

const DAY = 86_400_000;
const NAMES = ['sun', 'mon', 'tue', 'wed', 'thu', 'fri', 'sat'];

class Weekdays {
  constructor(readonly numbers: number[]) {}

  static fromArg(text: string): Weekdays {
    const numbers = text.split(',').map((name) => NAMES.indexOf(name.toLowerCase()));
    if (numbers.includes(-1)) throw new Error('expected days such as sat,sun');
    return new Weekdays(numbers);
  }
}

@program({ name: 'days', help: 'Count the days from one date up to another.' })
class Days extends Options {
  @free({ required: true, help: 'the first day' }) from!: Date;
  @free({ required: true, help: 'the day after the last' }) to!: Date;
  @option({ meta: 'DAYS', help: 'weekdays to leave out' }) skip?: Weekdays;
  @option({ meta: 'N', help: 'multiply the count by this' }) rate?: number;
}

const { from, to, skip, rate } = Days.parseOrExit();
let count = 0;
for (let time = from.getTime(); time < to.getTime(); time += DAY) {
  if (!skip?.numbers.includes(new Date(time).getUTCDay())) count++;
}
console.log(count * (rate ?? 1));
