// A floor: Node starts, and ends.
