"""The labelling configuration, and the names in it that tasks and exports share."""

TEXT, EDIT, CORRECTION = "text", "edit", "correction"
# A reviewer is not asked for an error's type, which ERRANT works out from the correction.
REPLACE, DELETE, UNCORRECTED = "Replace", "Delete", "Cannot correct"

LABELLING_CONFIG = f"""\
<View>
  <Header size="5" value="Mark every error in the framed sentence, and remove the wrong marks." />
  <Header size="6" value="To add a word, replace the word beside it with both." />
  <Labels name="{EDIT}" toName="{TEXT}">
    <Label value="{REPLACE}" background="#0072B2" />
    <Label value="{DELETE}" background="#D55E00" />
    <Label value="{UNCORRECTED}" background="#777777" />
  </Labels>
  <View style="color: #777"><Text name="before" value="$before" valueType="text" /></View>
  <View style="border: 2px solid #777; padding: .6em">
    <Text name="{TEXT}" value="${TEXT}" valueType="text" />
  </View>
  <View style="color: #777"><Text name="after" value="$after" valueType="text" /></View>
  <View visibleWhen="region-selected" whenTagName="{EDIT}" whenLabelValue="{REPLACE}">
    <Header size="6" value="Replace it with" />
    <TextArea name="{CORRECTION}" toName="{TEXT}" perRegion="true" whenLabelValue="{REPLACE}"
              editable="true" maxSubmissions="1" rows="1" required="true"
              requiredMessage="Type the correction of each word that is marked {REPLACE}." />
  </View>
  <Header size="6" value="What gecnet suggested" />
  <Text name="reasons" value="$reasons" valueType="text" />
</View>
"""
