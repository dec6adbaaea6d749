// targets: spigot-1.16.5 spigot-1.21.1
import { InventoryView } from "java:org.bukkit.inventory";

export const titleOf = (view: InventoryView) => view.getTitle(); // error RC2006 `InventoryView` is an interface on Spigot 1.21.1
