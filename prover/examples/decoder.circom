pragma circom 2.0.0;

// The flag with the given index is to be 1, and the others 0.
template Decoder(n) {
    signal input index;
    signal output flags[n];
    signal output found;
    var sum = 0;
    for (var i = 0; i < n; i++) {
        flags[i] <-- index == i;
        flags[i] * (index - i) === 0;
        sum += flags[i];
    }
    found <== sum;
    found * found === found;
}

component main = Decoder(2);
