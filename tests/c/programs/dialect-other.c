int shared, index = 3;

read_shared() { return shared; }
