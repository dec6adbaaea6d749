console.log(eval("1 + 1")); // error RC1007 `eval`
