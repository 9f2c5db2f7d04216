import { faker } from '@faker-js/faker/locale/en';
import { writeCsv } from './write-csv.js';

const PLANS = [
  { value: 'free', weight: 7 },
  { value: 'pro', weight: 2 },
  { value: 'team', weight: 1 },
];
const JOINED = { from: Date.parse('2022-01-01'), to: Date.parse('2026-01-01') };

faker.seed(1);
writeCsv('id,uuid,name,email,phone,street,city,postcode,code,plan,joined,quantity,price,total,note', (row) => {
  const [firstName, lastName] = [faker.person.firstName(), faker.person.lastName()];
  const quantity = faker.number.int({ min: 1, max: 9 });
  const price = faker.number.float({ min: 1, max: 200, fractionDigits: 2 });
  return [
    row + 1,
    faker.string.uuid(),
    `${firstName} ${lastName}`,
    faker.internet.email({ firstName, lastName }),
    faker.phone.number({ style: 'national' }),
    faker.location.streetAddress(),
    faker.location.city(),
    faker.location.zipCode('#####'),
    // Quicker than helpers.fromRegExp, which parses its pattern on every call.
    `${faker.string.alpha({ length: 3, casing: 'upper' })}-${faker.string.numeric(4)}`,
    faker.helpers.weightedArrayElement(PLANS),
    faker.date.between(JOINED).toISOString(),
    quantity,
    price,
    Math.round(price * quantity * 100) / 100,
    faker.datatype.boolean(0.3) ? '' : faker.lorem.sentence(),
  ].join(',');
});
