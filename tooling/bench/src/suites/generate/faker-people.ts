import { faker } from '@faker-js/faker/locale/en';
import { writeCsv } from './write-csv.js';

faker.seed(1);
writeCsv('first_name,last_name,email,city,age', () => {
  const [firstName, lastName] = [faker.person.firstName(), faker.person.lastName()];
  return `${firstName},${lastName},${faker.internet.email({ firstName, lastName })},${faker.location.city()},${faker.number.int({ min: 18, max: 80 })}`;
});
