# A small shop. `rehearse generate` makes data from this file, and `rehearse validate --schema` checks data against it.
seed: 42
tables:
  customers:
    rows: 1000
    fields:
      id: id
      # These four are views of one hidden person and place, so they agree with each other.
      name: name
      email: { preset: email, unique: true }
      city: city
      postcode: postcode
      joined: { type: date, min: 2022-01-01, max: 2025-06-30 }

  products:
    rows: 60
    fields:
      sku: { pattern: "[A-Z]{2}-[0-9]{4}", unique: true }
      title: { faker: commerce.productName }
      price: { type: decimal, min: 2, max: 400, distribution: log_normal, mu: 3.3, sigma: 0.9 }

  orders:
    rows: 5000
    fields:
      id: id
      customer_id: { ref: customers.id }
      sku: { ref: products.sku, distribution: zipf } # a few products sell the most
      quantity: { type: int, min: 1, max: 6, distribution: exponential, mean: 1.5 }
      total: { expr: "round(sku.price * quantity, 2)" }
      status: { values: [paid, shipped, returned], weights: [3, 16, 1] }
      placed: { type: date, after: customer_id.joined, max: 2025-12-31 }
