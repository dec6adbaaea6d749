const level = 3,
  price = 10000000;
console.log("level " + level, `cost ${price}`, `${0.0001}`, `${1e21}`, `${-0}`);
console.log((1.005).toFixed(2), Number("12d"), Number(""), parseInt("12abc"));
