// Names from the FHIR R4 specification, which HL7 has put in the public domain.

/** Fields nest this deep before they are kept whole. */
export const FHIR_MAX_DEPTH = 3;

/** Extensions and inline resources, which can hold anything. */
export const FHIR_KEPT_FIELDS = [
  "extension",
  "modifierExtension",
  "contained",
  "entry.resource",
  "response.outcome",
  "parameter.resource",
];

/** The elements that the specification writes as `name[x]`. */
export const FHIR_CHOICE_FIELDS =
  `abatement additive age allowed amount answer asNeeded author born bounds characteristic
  chargeItem code collected content created date deceased defaultValue definition detail diagnosis dose doseNumber due
  effective entity event example fastingStatus fixed identified indication initial instantiates item legallyBinding
  location manufacturer maxValue medication minValue minimumVolume module multipleBirth name occurred occurrence offset
  onset participantEffective pattern performed probability procedure product rate reported scheduled seriesDoses serviced
  source start statusReason studyEffective subject substance target time timing topic used value when`.split(/\s+/);

/** The types that can end such an element's name. So `valueSet` is no choice. */
export const FHIR_TYPES = new Set(
  `Address Age Annotation Attachment Base64Binary Boolean Canonical Code CodeableConcept CodeableReference Coding
  ContactDetail ContactPoint Contributor Count DataRequirement Date DateTime Decimal Distance Dosage Duration Expression
  HumanName Id Identifier Instant Integer Integer64 Markdown Meta Money Oid ParameterDefinition Period PositiveInt
  Quantity Range Ratio Reference RelatedArtifact SampledData Signature String Time Timing TriggerDefinition UnsignedInt
  Uri Url UsageContext Uuid`.split(/\s+/),
);

/** Plain elements whose names only look like choices. */
export const FHIR_NOT_CHOICES = new Set(["productCode", "sourceId", "targetId", "startDate", "startTime"]);
