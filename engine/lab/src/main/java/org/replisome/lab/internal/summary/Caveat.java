package org.replisome.lab.internal.summary;

/** A reason not to take an estimate at face value. */
public enum Caveat {
  /** It has a clear trend after burn-in. */
  DRIFTING("drifting", "still drifting"),
  /** It is over only the runs that reached an event, or only the steps before a run ended. */
  CENSORED("censored", "censored"),
  /** Its standard error rests on too few independent values. */
  UNRELIABLE_ERROR("unreliable_errors", "error bar unreliable");

  private final String field;
  private final String remark;

  Caveat(String field, String remark) {
    this.field = field;
    this.remark = remark;
  }

  /** Returns the key of JSON and CSV that lists the estimates that it holds for. */
  public String field() {
    return field;
  }

  public String remark() {
    return remark;
  }
}
