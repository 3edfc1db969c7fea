Lemma ne_of_gt {a b} : b < a -> a <> b.
Proof. apply Rgt_not_eq. Qed.
Lemma le_of_lt {a b} : a < b -> a <= b.
Proof. apply Rlt_le. Qed.
Lemma sub_pos_of_lt {a b} : a > b -> 0 < a - b.
Proof. apply Rgt_minus. Qed.
Lemma sub_nonneg_of_le {a b} : a >= b -> 0 <= a - b.
Proof. intros h; apply Rge_le, Rge_minus, h. Qed.
Lemma sq_pos_of_ne_zero {a} : a <> 0 -> 0 < a^2.
Proof. rewrite <- Rsqr_pow2; apply Rsqr_pos_lt. Qed.
Lemma mul_pos {a b} : 0 < a -> 0 < b -> 0 < a * b.
Proof. apply Rmult_lt_0_compat. Qed.
Lemma mul_nonneg {a b} : 0 <= a -> 0 <= b -> 0 <= a * b.
Proof. apply Rmult_le_pos. Qed.
Lemma add_nonneg {a b} : 0 <= a -> 0 <= b -> 0 <= a + b.
Proof. apply Rplus_le_le_0_compat. Qed.
Lemma add_pos_of_pos_of_nonneg {a b} : 0 < a -> 0 <= b -> 0 < a + b.
Proof. apply Rplus_lt_le_0_compat. Qed.

Lemma constant k : 0 < IZR (Zpos k).
Proof. apply IZR_lt; reflexivity. Qed.
Lemma square k a : 0 <= IZR (Zpos k) * a^2.
Proof. exact (mul_nonneg (le_of_lt (constant k)) (pow2_ge_0 a)). Qed.

(* Follows the shape of a sum of weighted squares. *)
Ltac squares :=
  lazymatch goal with
  | |- 0 <= _ + _ => apply add_nonneg; squares
  | |- _ => apply square
  end.
