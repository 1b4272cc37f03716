(* Written by geoprove; check it with coqc. To see what a theorem says, read the first part of this file
   and the theorem. The rest is proof. *)

Require Import Rbase Rfunctions R_sqrt Lra.
Local Open Scope R_scope.

(** * The plane *)

Notation real := R (only parsing).

(* A point, or a vector, is its two coordinates. *)
Record point := pair { abscissa : real; ordinate : real }.

Definition null := pair 0 0.
Definition plus u v := pair (abscissa u + abscissa v) (ordinate u + ordinate v).
Definition minus u v := pair (abscissa u - abscissa v) (ordinate u - ordinate v).
Definition opposite u := pair (- abscissa u) (- ordinate u).
Definition times k u := pair (k * abscissa u) (k * ordinate u).
Definition perp u := pair (- ordinate u) (abscissa u).
Definition dot u v := abscissa u * abscissa v + ordinate u * ordinate v.
Definition cross u v := abscissa u * ordinate v - ordinate u * abscissa v.
Definition norm2 u := dot u u.

Declare Scope vector_scope.
Delimit Scope vector_scope with vector.
Bind Scope vector_scope with point.
Infix "+" := plus : vector_scope.
Infix "-" := minus : vector_scope.
Notation "- u" := (opposite u) : vector_scope.
Infix "*" := times : vector_scope.
Arguments plus (u v)%vector.
Arguments minus (u v)%vector.
Arguments opposite u%vector.
Arguments times k%R u%vector.
Arguments perp u%vector.
Arguments dot (u v)%vector.
Arguments cross (u v)%vector.
Arguments norm2 u%vector.

(** * Identities *)

Ltac expand := cbv - [R Rplus Rminus Rmult Rdiv Ropp Rinv pow IZR not].

Ltac denominator :=
  match goal with
  | H : ?p <> 0 |- ?q <> 0 => constr_eq p q; exact H
  | H : ?p <> 0 |- ?q <> 0 => let E := fresh in intro E; apply H; transitivity q; [ring | exact E]
  end.

Ltac identity := expand; field; repeat apply conj; denominator.

Lemma two_coordinates u : exists x y, u = pair x y.
Proof. destruct u as [x y]; now exists x, y. Qed.

Lemma name (a : real) : exists x, a = x.
Proof. now exists a. Qed.

Lemma multiple k {a} : a = 0 -> k * a = 0.
Proof. intros ->; ring. Qed.

Lemma sum {a b} : a = 0 -> b = 0 -> a + b = 0.
Proof. lra. Qed.

Lemma rewritten (P : real -> Prop) {a b} : P a -> b - a = 0 -> P b.
Proof. intros H E; now replace b with a by lra. Qed.

Lemma same_zero {a b} : a = 0 -> b - a = 0 -> b = 0.
Proof. lra. Qed.

Lemma root_zero n {a} : a ^ n = 0 -> a = 0.
Proof. intro H; destruct (Req_dec a 0) as [E | E]; [exact E | now destruct (pow_nonzero a n E)]. Qed.

Lemma divisor_nonzero {a} q {f} : a <> 0 -> a - f * q = 0 -> f <> 0.
Proof. intros H E F; rewrite F in E; lra. Qed.

Lemma replace_number {u a s v} : u = a -> s = 0 -> a - v - s = 0 -> u = v.
Proof. lra. Qed.

Lemma replace_abscissa {u x y s v} : u = pair x y -> s = 0 -> x - v - s = 0 -> u = pair v y.
Proof. intros -> ? ?; f_equal; lra. Qed.

Lemma replace_ordinate {u x y s v} : u = pair x y -> s = 0 -> y - v - s = 0 -> u = pair x v.
Proof. intros -> ? ?; f_equal; lra. Qed.

Lemma balance p q r {v s} :
  0 <= p -> 0 <= q -> 0 <= r -> s = 0 -> v - (p - q) = 0 -> v * (p + q + r) - s = 0 -> v = 0.
Proof. intros P Q R -> V E; destruct (Rmult_integral v (p + q + r)); lra. Qed.

Lemma square_nonnegative a : 0 <= a ^ 2.
Proof. rewrite <- Rsqr_pow2; apply Rle_0_sqr. Qed.

Lemma nonnegative_as {a b} : 0 <= a -> b - a = 0 -> 0 <= b.
Proof. lra. Qed.

(** * Facts *)

Ltac by_coordinates :=
  repeat match goal with u : point |- _ => destruct u end; expand; intros;
  repeat match goal with H : pair _ _ = pair _ _ |- _ => injection H; clear H; intros end.

Lemma abscissa_null {u} : u = null -> abscissa u = 0.
Proof. now intros ->. Qed.

Lemma ordinate_null {u} : u = null -> ordinate u = 0.
Proof. now intros ->. Qed.

Lemma minus_null {u v} : u = v -> (u - v)%vector = null.
Proof. intros ->; expand; f_equal; ring. Qed.

Lemma minus_not_null {u v} : u <> v -> (u - v)%vector <> null.
Proof. intro H; contradict H; revert H; by_coordinates; f_equal; lra. Qed.

Lemma norm2_nonzero {u} : u <> null -> norm2 u <> 0.
Proof. intro H; contradict H; revert H; by_coordinates; destruct (Rplus_sqr_eq_0 _ _ H); now subst. Qed.

Lemma positive_nonzero {a} : 0 < a -> a <> 0.
Proof. lra. Qed.

Lemma point_cases (u v : point) : u = v \/ u <> v.
Proof.
  destruct u as [a b], v as [c d], (Req_dec a c), (Req_dec b d); [left | right ..]; congruence.
Qed.

Lemma positive_cases a b : b + a = 0 -> 0 < a \/ 0 <= b.
Proof. lra. Qed.

Lemma nonnegative_cases a b : b + a = 0 -> 0 <= a \/ 0 < b.
Proof. lra. Qed.

Lemma swap_cases {P P' : Prop} : P \/ P' -> P' \/ P.
Proof. tauto. Qed.

Lemma and_cases {P P' Q Q' : Prop} : P \/ P' -> Q \/ Q' -> (P /\ Q) \/ (P' \/ Q').
Proof. tauto. Qed.

Lemma or_cases {P P' Q Q' : Prop} : P \/ P' -> Q \/ Q' -> (P \/ Q) \/ (P' /\ Q').
Proof. tauto. Qed.

(** * Frames

    A similarity takes a centre to the origin, turns, and multiplies what has the degree d by the d-th power of its
    ratio. Each fact is carried along by its form. *)

Record similarity := {
  centre : point; cosine : real; sine : real; ratio : real;
  on_circle : cosine * cosine + sine * sine = 1; ratio_positive : 0 < ratio }.

Definition stretch m d a := powerRZ (ratio m) d * a.
Definition carry m d w u :=
  let v := (u - w * centre m)%vector in times (powerRZ (ratio m) d) (cosine m * v - sine m * perp v).
Definition move m d u := carry m d 1 u.

(* A vector of weight w follows a translation w times. *)
Definition carried m d w u u' := u' = carry m d w u.
Definition stretched m d a a' := a' = stretch m d a.

Lemma power_positive m d : 0 < powerRZ (ratio m) d.
Proof. apply powerRZ_lt, ratio_positive. Qed.

Section Carrying.
  Variable m : similarity.

  Ltac form :=
    unfold carried, stretched; intros; subst; unfold carry, stretch;
    rewrite ?powerRZ_add by apply positive_nonzero, ratio_positive;
    cbv - [R Rplus Rminus Rmult Ropp IZR powerRZ ratio cosine sine centre abscissa ordinate]; cbn [abscissa ordinate];
    try apply (f_equal2 pair); try ring.
  Ltac turned := symmetry; etransitivity; [symmetry; apply Rmult_1_l | rewrite <- (on_circle m); ring].

  Lemma stretched_constant a : stretched m 0 a a.
  Proof. unfold stretched, stretch; simpl; ring. Qed.

  Lemma stretched_plus d e a b a' b' : stretched m d a a' -> stretched m e b b' -> d = e -> stretched m d (a + b) (a' + b').
  Proof. form. Qed.

  Lemma stretched_minus d e a b a' b' : stretched m d a a' -> stretched m e b b' -> d = e -> stretched m d (a - b) (a' - b').
  Proof. form. Qed.

  Lemma stretched_opposite d a a' : stretched m d a a' -> stretched m d (- a) (- a').
  Proof. form. Qed.

  Lemma stretched_times d e a b a' b' : stretched m d a a' -> stretched m e b b' -> stretched m (d + e) (a * b) (a' * b').
  Proof. form. Qed.

  Lemma stretched_square d a a' : stretched m d a a' -> stretched m (d + d) (a ^ 2) (a' ^ 2).
  Proof. form. Qed.

  Lemma stretched_dot d e w x u v u' v' :
    carried m d w u u' -> carried m e x v v' -> w = 0 -> x = 0 -> stretched m (d + e) (dot u v) (dot u' v').
  Proof. form; turned. Qed.

  Lemma stretched_cross d e w x u v u' v' :
    carried m d w u u' -> carried m e x v v' -> w = 0 -> x = 0 -> stretched m (d + e) (cross u v) (cross u' v').
  Proof. form; turned. Qed.

  Lemma stretched_norm2 d w u u' : carried m d w u u' -> w = 0 -> stretched m (d + d) (norm2 u) (norm2 u').
  Proof. intros; now apply (stretched_dot d d w w). Qed.

  Lemma carried_null : carried m 0 0 null null.
  Proof. form. Qed.

  Lemma carried_point d u : carried m d 1 u (move m d u).
  Proof. reflexivity. Qed.

  Lemma carried_plus d e w x u v u' v' :
    carried m d w u u' -> carried m e x v v' -> d = e -> carried m d (w + x) (u + v) (u' + v').
  Proof. form. Qed.

  Lemma carried_minus d e w x u v u' v' :
    carried m d w u u' -> carried m e x v v' -> d = e -> carried m d (w - x) (u - v) (u' - v').
  Proof. form. Qed.

  Lemma carried_segment d u v : carried m d 0 (u - v) (move m d u - move m d v).
  Proof. unfold move; form. Qed.

  Lemma carried_opposite d w u u' : carried m d w u u' -> carried m d (- w) (- u) (- u').
  Proof. form. Qed.

  Lemma carried_perp d w u u' : carried m d w u u' -> w = 0 -> carried m d 0 (perp u) (perp u').
  Proof. form. Qed.

  Lemma carried_multiple d w k u u' : carried m d w u u' -> carried m d (k * w) (k * u) (k * u').
  Proof. form. Qed.

  Lemma carried_times d e w k u k' u' :
    stretched m d k k' -> carried m e w u u' -> w = 0 -> carried m (d + e) 0 (k * u) (k' * u').
  Proof. form. Qed.

  Lemma keeps_null {u} d w u' : u = null -> carried m d w u u' -> w = 0 -> u' = null.
  Proof. form. Qed.

  Lemma keeps_zero {a} d a' : a = 0 -> stretched m d a a' -> a' = 0.
  Proof. form. Qed.

  Lemma keeps_nonzero {a} d a' : a <> 0 -> stretched m d a a' -> a' <> 0.
  Proof. intros H ->; apply Rmult_integral_contrapositive_currified; [apply positive_nonzero, power_positive | exact H]. Qed.

  Lemma keeps_positive {a} d a' : 0 < a -> stretched m d a a' -> 0 < a'.
  Proof. intros H ->; apply Rmult_lt_0_compat; [apply power_positive | exact H]. Qed.

  Lemma keeps_nonnegative {a} d a' : 0 <= a -> stretched m d a a' -> 0 <= a'.
  Proof. intros H ->; apply Rmult_le_pos; [apply Rlt_le, power_positive | exact H]. Qed.
End Carrying.

Ltac outermost :=
  lazymatch goal with
  | |- stretched _ _ ?a ?a => apply stretched_constant
  | |- stretched _ _ _ (stretch _ _ _) => reflexivity
  | |- stretched _ _ (_ + _) _ => eapply stretched_plus
  | |- stretched _ _ (_ - _) _ => eapply stretched_minus
  | |- stretched _ _ (- _) _ => eapply stretched_opposite
  | |- stretched _ _ (_ * _) _ => eapply stretched_times
  | |- stretched _ _ (_ ^ 2) _ => eapply stretched_square
  | |- stretched _ _ (dot _ _) _ => eapply stretched_dot
  | |- stretched _ _ (cross _ _) _ => eapply stretched_cross
  | |- stretched _ _ (norm2 _) _ => eapply stretched_norm2
  | |- carried _ _ _ null _ => apply carried_null
  | |- carried _ _ _ _ (move _ _ _) => apply carried_point
  | |- carried _ _ _ _ (minus (move _ _ _) (move _ _ _)) => apply carried_segment
  | |- carried _ _ _ (plus _ _) _ => eapply carried_plus
  | |- carried _ _ _ (minus _ _) _ => eapply carried_minus
  | |- carried _ _ _ (opposite _) _ => eapply carried_opposite
  | |- carried _ _ _ (perp _) _ => eapply carried_perp
  | |- carried _ _ _ (times ?k _) (times ?k _) => eapply carried_multiple
  | |- carried _ _ _ (times _ _) _ => eapply carried_times
  | |- @eq Z _ _ => reflexivity
  | |- 0 = 0 => reflexivity
  | |- _ = 0 => field
  end.

Ltac by_form := repeat outermost.

Lemma some_direction u : exists c s r, c * c + s * s = 1 /\ 0 <= r /\ u = pair (r * c) (r * s).
Proof.
  destruct (point_cases u null) as [-> | H]; [exists 1, 0, 0; repeat split; [lra | lra | expand; f_equal; ring] |].
  assert (N : 0 <= norm2 u) by apply (Rplus_le_le_0_compat _ _ (Rle_0_sqr _) (Rle_0_sqr _)).
  pose proof (sqrt_sqrt _ N) as S; pose proof (sqrt_pos (norm2 u)) as P; apply norm2_nonzero in H.
  set (r := sqrt (norm2 u)) in *; clearbody r.
  assert (r <> 0) by (intros ->; lra).
  destruct u as [x y]; exists (x / r), (y / r), r; repeat split; [| exact P | f_equal; now field].
  transitivity (norm2 (pair x y) / (r * r)); [expand | rewrite <- S]; now field.
Qed.

Lemma frame_of a b k (K : 0 < k) {c s r} (C : c * c + s * s = 1) :
  (b - a)%vector = pair (r * c) (r * s) -> forall d,
  let m := Build_similarity a c s k C K in move m d a = pair 0 0 /\ move m d b = pair (powerRZ k d * r) 0.
Proof.
  intros E d; destruct a as [ax ay], b as [bx by']; injection E; cbv - [R Rplus Rminus Rmult Ropp IZR powerRZ]; intros Y X.
  replace bx with (ax + r * c) by lra; replace by' with (ay + r * s) by lra.
  split; f_equal; try ring. transitivity (powerRZ k d * r * (c * c + s * s)); [| rewrite C]; ring.
Qed.

Lemma axis_frame a b : exists m, move m 0 a = pair 0 0 /\ exists x, 0 <= x /\ move m 0 b = pair x 0.
Proof.
  destruct (some_direction (b - a)) as (c & s & r & C & P & E), (frame_of a b 1 Rlt_0_1 C E 0%Z) as [A B].
  eexists; split; [exact A | eexists; split; [| exact B]]; simpl; lra.
Qed.

Lemma origin_frame a : exists m, move m 0 a = pair 0 0.
Proof. destruct (axis_frame a a) as (m & A & _); now exists m. Qed.

Lemma unit_frame a b : norm2 (b - a) <> 0 -> exists m, move m 1 a = pair 0 0 /\ move m 1 b = pair 1 0.
Proof.
  intro H; destruct (some_direction (b - a)) as (c & s & r & C & P & E).
  assert (N : r <> 0) by (intros ->; apply H; rewrite E; expand; ring).
  assert (K : 0 < / r) by (apply Rinv_0_lt_compat; lra).
  destruct (frame_of a b _ K C E 1%Z) as [A B]; eexists; split; [exact A |].
  rewrite B; f_equal; simpl; now field.
Qed.
