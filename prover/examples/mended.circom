pragma circom 2.0.0;

// The flag with the given index is 1, and the others are 0.
template Decoder(n) {
    signal input index;
    signal output flags[n];
    signal output found;
    signal inverses[n];
    var sum = 0;
    for (var i = 0; i < n; i++) {
        inverses[i] <-- index == i ? 0 : 1 / (index - i);
        flags[i] <== 1 - inverses[i] * (index - i);
        flags[i] * (index - i) === 0;
        sum += flags[i];
    }
    found <== sum;
}

component main = Decoder(2);
