# Rules for an export of orders. The file beside this one breaks most of them on purpose.
tbl: supplier-orders.csv
steps:
  - rows_complete
  - rows_distinct: { columns_subset: [order_id] }
  - col_vals_regex: { columns: email, pattern: '^\S+@\S+$' }
  - col_vals_between: { columns: quantity, left: 1, right: 99 }
  - col_vals_expr: { expr: "total == round(unit_price * quantity, 2)" }
  - col_vals_in_set: { columns: status, set: [paid, shipped, returned] }
  - col_vals_le: { columns: placed, value: 2025-12-31 }
