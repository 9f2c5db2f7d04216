/** JSON, which a schema file may be. The loops beside this file build the same columns. */
export const PEOPLE: string = JSON.stringify({
  seed: 1,
  fields: {
    first_name: 'first_name',
    last_name: 'last_name',
    email: 'email',
    city: 'city',
    age: { type: 'int', min: 18, max: 80 },
  },
});

export const MIXED: string = JSON.stringify({
  seed: 1,
  fields: {
    id: 'id',
    uuid: 'uuid4',
    name: 'name',
    email: 'email',
    phone: 'phone_number',
    street: 'street_address',
    city: 'city',
    postcode: 'postcode',
    code: { pattern: '[A-Z]{3}-[0-9]{4}' },
    plan: { values: ['free', 'pro', 'team'], weights: [7, 2, 1] },
    joined: { type: 'datetime', min: '2022-01-01', max: '2025-12-31' },
    quantity: { type: 'int', min: 1, max: 9 },
    price: { type: 'float', min: 1, max: 200, decimals: 2 },
    total: { expr: 'round(price * quantity, 2)' },
    note: { preset: 'sentence', nulls: 0.3 },
  },
});
