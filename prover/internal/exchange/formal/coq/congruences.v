Require Import ZArith.
Local Open Scope Z_scope.

(* The problem says that this number is 0, so its equations are congruences. *)
Definition modulus := 2.
Definition congruent a b := (modulus | a - b).
Local Notation "a == b" := (congruent a b) (at level 70, no associativity).

(* b [*] h [+] c [*] k says that b times the congruence h, plus c times k, is 0. *)
Lemma times c {a b} : a == b -> c * (a - b) == 0.
Proof. intros [k ->]; exists (c * k); ring. Qed.
Lemma sum {a b} : a == 0 -> b == 0 -> a + b == 0.
Proof. intros [j g] [k h]; exists (j + k); rewrite Z.mul_add_distr_r, <- g, <- h; ring. Qed.
Local Notation "c [*] h" := (times c h) (at level 40, no associativity).
Local Notation "h [+] k" := (sum h k) (at level 50, left associativity).

Lemma nothing : 0 == 0.
Proof. exists 0; reflexivity. Qed.
Lemma combination {s a b} : s == 0 -> a - b = s -> a == b.
Proof. intros [k h] e; exists k; rewrite e, <- h; ring. Qed.
Lemma one_ne_zero : 1 == 0 -> False.
Proof. intros [h | h]%Z.divide_1_r; discriminate. Qed.
Lemma name a : exists t, t == a.
Proof. exists a, 0; ring. Qed.
