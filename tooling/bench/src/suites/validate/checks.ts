const failing = (passes: string): string => `count_if((${passes}) IS NOT TRUE)`;
const unless = (holds: string): string => `CAST(NOT (${holds}) AS INTEGER)`;

/** Each step of the plan, beside the SQL that counts its failures. */
export const CHECKS: readonly (readonly [step: object, sql: string])[] = [
  [{ col_vals_gt: { columns: 'id', value: 0 } }, failing('id > 0')],
  [{ col_vals_not_null: { columns: 'customer_id' } }, failing('customer_id IS NOT NULL')],
  [{ col_vals_le: { columns: 'customer_id', value: 50_000, na_pass: true } }, 'count_if(customer_id > 50000)'],
  [{ col_vals_not_null: { columns: 'email' } }, failing('email IS NOT NULL')],
  [
    { col_vals_regex: { columns: 'email', pattern: '^[a-z0-9]+@[a-z.]+$' } },
    failing("regexp_matches(email, '^[a-z0-9]+@[a-z.]+$')"),
  ],
  [
    { col_vals_regex: { columns: 'code', pattern: '^[A-Z]{3}-[0-9]{4}$' } },
    failing("regexp_matches(code, '^[A-Z]{3}-[0-9]{4}$')"),
  ],
  [
    { col_vals_in_set: { columns: 'status', set: ['new', 'paid', 'sent', 'done'] } },
    failing("status IN ('new', 'paid', 'sent', 'done')"),
  ],
  [
    { col_vals_not_in_set: { columns: 'code', set: ['ABC-1000', 'ABC-9999'] } },
    "count_if(code IN ('ABC-1000', 'ABC-9999'))",
  ],
  [{ col_vals_between: { columns: 'quantity', left: 1, right: 5 } }, failing('quantity BETWEEN 1 AND 5')],
  [{ col_vals_between: { columns: 'price', left: 1, right: 200 } }, failing('price BETWEEN 1 AND 200')],
  [{ col_vals_ge: { columns: 'total', value: { col: 'price' } } }, failing('total >= price')],
  [{ col_vals_lt: { columns: 'total', value: 950 } }, failing('total < 950')],
  [
    { col_vals_expr: { expr: 'abs(total - price * quantity) < 0.005' } },
    failing('abs(total - price * quantity) < 0.005'),
  ],
  [{ col_vals_ge: { columns: 'placed', value: '2023-01-01' } }, failing("placed >= DATE '2023-01-01'")],
  [{ col_vals_ge: { columns: 'shipped', value: { col: 'placed' } } }, failing('shipped >= placed')],
  [{ col_vals_eq: { columns: 'paid', value: true } }, failing('paid')],
  [{ col_vals_str_len: { columns: 'note', max_val: 40, na_pass: true } }, 'count_if(length(note) > 40)'],
  [
    { rows_complete: { columns_subset: ['id', 'status', 'price', 'placed'] } },
    'count_if(id IS NULL OR status IS NULL OR price IS NULL OR placed IS NULL)',
  ],
  [{ col_avg_eq: { columns: 'price', value: 100, tol: 5 } }, unless('avg(price) BETWEEN 95 AND 105')],
  [{ col_sum_lt: { columns: 'quantity', value: 1000 } }, unless('sum(quantity) < 1000')],
];
