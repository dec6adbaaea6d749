import { Material } from "java:org.bukkit";

console.log(Material.DIRT_PATH); // error RC2005 is missing on Spigot 1.16.5; Paper 1.16.5. It is on Spigot 1.17.1 to 1.21.11; Paper 1.20.1.
