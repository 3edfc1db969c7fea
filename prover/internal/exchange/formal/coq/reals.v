Require Import Reals.
Local Open Scope R_scope.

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
Proof. intros ->; apply Rminus_diag_uniq. Qed.
Lemma integral a b : a * b = 0 -> a = 0 \/ b = 0.
Proof. apply Rmult_integral. Qed.
Lemma one_ne_zero : 1 = 0 -> False.
Proof. exact R1_neq_R0. Qed.

Lemma scaled k {a b} : IZR (Zpos k) * (a - b) = 0 -> a = b.
Proof.
  intros [h | h]%integral.
  - apply eq_IZR in h; discriminate.
  - apply Rminus_diag_uniq, h.
Qed.

Lemma name (a : R) : exists t, t = a.
Proof. exists a; reflexivity. Qed.
Lemma inverse c {a} : a <> 0 -> exists t, a * t = c.
Proof. intros h; exists (/ a * c); rewrite <- Rmult_assoc, (Rinv_r a h); ring. Qed.
Lemma quotient k c : exists t, IZR (Zpos k) * t = c.
Proof. apply inverse, not_0_IZR; discriminate. Qed.

Lemma eq_or_ne (a b : R) : a = b \/ a <> b.
Proof. apply Req_dec. Qed.
Lemma ne_or_eq (a b : R) : a <> b \/ a = b.
Proof. apply or_comm, Req_dec. Qed.
Lemma sub_ne_zero_of_ne {a b} : a <> b -> a - b <> 0.
Proof. apply Rminus_eq_contra. Qed.
