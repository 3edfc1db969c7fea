(* ring spends most of its time in reading the goal, term by term. long_ring reads it at once, by putting
   the constructors of expressions in the place of the operations. Then it applies the theorem behind ring,
   and leaves it to Qed to check that the expressions stand for the goal. *)
Module Long.
  Import Ring_polynom.

  Definition normal := norm_subst 0%Z 1%Z Z.add Z.mul Z.sub Z.opp Zeq_bool Z.quotrem 0 nil.
  Definition same a b := Peq Zeq_bool (normal a) (normal b).
  Definition value := PEeval 0 1 Rplus Rmult Rminus Ropp IZR N.to_nat pow.
  Lemma correct point a b : same a b = true -> value point a = value point b.
  Proof. exact (RField_ring_lemma1 0 point nil a b I). Qed.

  Ltac expressions law :=
    lazymatch eval pattern R, Rplus, Rminus, Rmult, Ropp, pow, IZR in law with
    | (fun T : Set => ?body) _ _ _ _ _ _ _ =>
      let shape := constr:(fun T : Type => body) in
      eval cbv beta in (shape (PExpr Z) (@PEadd Z) (@PEsub Z) (@PEmul Z) (@PEopp Z)
                              (fun a n => PEpow a (N.of_nat n)) (@PEc Z))
    end.

  Ltac compare law number point :=
    lazymatch law with
    | forall x, @?body x =>
      let law := eval cbv beta in (body (PEX Z number)) in
      let next := eval compute in (Pos.succ number) in
      let x := fresh in
      intro x; compare law next (cons x point)
    | ?a = ?b =>
      let point := eval cbv [List.rev app] in (List.rev point) in
      exact_no_check (correct point a b (@eq_refl bool true <: same a b = true))
      || fail "not a valid ring equation"
    end.
End Long.

Ltac long_ring :=
  clear;
  repeat lazymatch goal with x : R |- _ => revert x end;
  lazymatch goal with |- ?law => let law := Long.expressions law in Long.compare law 1%positive (@nil R) end.
