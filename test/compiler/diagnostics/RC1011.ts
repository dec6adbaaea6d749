class Animal {
  speak(): string {
    return "…";
  }
}
class Dog extends Animal {
  override speak(): string {
    return "woof";
  }
}
new Dog().speak = () => "meow"; // error RC1011 `speak`
