Require Import ZArith.
Local Open Scope Z_scope.

(* b [*] h [+] c [*] k says that b times the equation h, plus c times k, is 0. *)
Lemma times c {a b} : a = b -> c * (a - b) = 0.
Proof. intros ->; ring. Qed.
Lemma sum {a b} : a = 0 -> b = 0 -> a + b = 0.
Proof. intros -> ->; ring. Qed.
Local Notation "c [*] h" := (times c h) (at level 40, no associativity).
Local Notation "h [+] k" := (sum h k) (at level 50, left associativity).

Lemma nothing : 0 = 0.
Proof. reflexivity. Qed.
Lemma combination {s a b} : s = 0 -> a - b = s -> a = b.
Proof. intros ->; apply Z.sub_move_0_r. Qed.
Lemma integral a b : a * b = 0 -> a = 0 \/ b = 0.
Proof. apply Z.mul_eq_0. Qed.
Lemma one_ne_zero : 1 = 0 -> False.
Proof. discriminate. Qed.
Lemma name (a : Z) : exists t, t = a.
Proof. exists a; reflexivity. Qed.
