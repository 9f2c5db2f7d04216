import { randCity, randEmail, randFirstName, randLastName, randNumber, seed } from '@ngneat/falso';
import { writeCsv } from './write-csv.js';

seed('1');
writeCsv('first_name,last_name,email,city,age', () => {
  const [firstName, lastName] = [randFirstName(), randLastName()];
  return `${firstName},${lastName},${randEmail({ firstName, lastName })},${randCity()},${randNumber({ min: 18, max: 80 })}`;
});
