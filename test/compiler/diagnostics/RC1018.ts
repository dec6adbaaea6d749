// This file is saved as Latin-1, which in a comment does no harm: ©
console.log("café"); // error RC1018
