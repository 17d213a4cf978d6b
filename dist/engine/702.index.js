"use strict";

exports.id = 702;

exports.ids = [ 702 ];

exports.modules = {
9149: (function (_module, $exports, $load) {
const API_TYPES = `MutatingWebhookConfiguration>1 ValidatingAdmissionPolicy>2 ValidatingAdmissionPolicyBinding>3 ValidatingWebhookConfiguration>4 ValidatingAdmissionPolicy>5 ValidatingAdmissionPolicyBinding>6 ValidatingAdmissionPolicy>7 ValidatingAdmissionPolicyBinding>8 CustomResourceDefinition>9 StorageVersion>10 ControllerRevision>11 DaemonSet>12 Deployment>13 ReplicaSet>14 StatefulSet>15 SelfSubjectReview>16 TokenRequest>17 TokenReview>18 SelfSubjectReview>19 SelfSubjectReview>20 LocalSubjectAccessReview>21 SelfSubjectAccessReview>22 SelfSubjectRulesReview>23 SubjectAccessReview>24 HorizontalPodAutoscaler>25 Scale>26 HorizontalPodAutoscaler>27 CronJob>28 Job>29 CertificateSigningRequest>30 ClusterTrustBundle>31 Lease>32 Binding>33 ComponentStatus>34 ConfigMap>35 Endpoints>36 Event>37 LimitRange>38 Namespace>39 Node>40 PersistentVolume>41 PersistentVolumeClaim>42 Pod>43 PodTemplate>44 ReplicationController>45 ResourceQuota>46 Secret>47 Service>48 ServiceAccount>49 EndpointSlice>50 Event>51 FlowSchema>52 PriorityLevelConfiguration>53 FlowSchema>54 PriorityLevelConfiguration>55 APIGroup>56 APIVersions>57 Ingress>58 IngressClass>59 NetworkPolicy>60 IPAddress>61 ServiceCIDR>62 RuntimeClass>63 Eviction>64 PodDisruptionBudget>65 ClusterRole>66 ClusterRoleBinding>67 Role>68 RoleBinding>69 PodSchedulingContext>70 ResourceClaim>71 ResourceClaimParameters>72 ResourceClaimTemplate>73 ResourceClass>74 ResourceClassParameters>75 ResourceSlice>76 PriorityClass>77 CSIDriver>78 CSINode>79 CSIStorageCapacity>80 StorageClass>81 VolumeAttachment>82 VolumeAttributesClass>83 StorageVersionMigration>84\nmetadata>85 webhooks*>86\nmetadata>85 spec>87\nmetadata>85 spec>88\nmetadata>85 webhooks*>89\nmetadata>85 spec>90\nmetadata>85 spec>91\nmetadata>85 spec>92\nmetadata>85 spec>93\nmetadata>85 spec>94\nmetadata>85\nmetadata>85\nmetadata>85 spec>95\nmetadata>85 spec>96\nmetadata>85 spec>97\nmetadata>85 spec>98\nmetadata>85\nmetadata>85 spec>99\nmetadata>85 spec>100\nmetadata>85\nmetadata>85\nmetadata>85 spec>101\nmetadata>85 spec>102\nmetadata>85 spec>103\nmetadata>85 spec>101\nmetadata>85 spec>104\nmetadata>85\nmetadata>85 spec>105\nmetadata>85 spec>106\nmetadata>85 spec>107\nmetadata>85 spec>108\nmetadata>85 spec>109\nmetadata>85 spec>110\nmetadata>85 target>111\nconditions*>112 metadata>85\nbinaryData* data* metadata>85\nmetadata>85 subsets*>113\naction eventTime firstTimestamp involvedObject>111 lastTimestamp message metadata>85 reason related>111 reportingComponent reportingInstance series>114 source>115 type\nmetadata>85 spec>116\nmetadata>85 spec>117\nmetadata>85 spec>118\nmetadata>85 spec>119\nmetadata>85 spec>120\nmetadata>85 spec>121\nmetadata>85 template>122\nmetadata>85 spec>123\nmetadata>85 spec>124\ndata* metadata>85 stringData* type\nmetadata>85 spec>125\nimagePullSecrets*>126 metadata>85 secrets*>111\naddressType endpoints*>127 metadata>85 ports*>128\naction deprecatedFirstTimestamp deprecatedLastTimestamp deprecatedSource>115 eventTime metadata>85 note reason regarding>111 related>111 reportingController reportingInstance series>129 type\nmetadata>85 spec>130\nmetadata>85 spec>131\nmetadata>85 spec>132\nmetadata>85 spec>133\nname preferredVersion>134 serverAddressByClientCIDRs*>135 versions*>134\nserverAddressByClientCIDRs*>135 versions*\nmetadata>85 spec>136\nmetadata>85 spec>137\nmetadata>85 spec>138\nmetadata>85 spec>139\nmetadata>85 spec>140\nhandler metadata>85 scheduling>141\ndeleteOptions>142 metadata>85\nmetadata>85 spec>143\naggregationRule>144 metadata>85 rules*>145\nmetadata>85 roleRef>146 subjects*>147\nmetadata>85 rules*>145\nmetadata>85 roleRef>146 subjects*>147\nmetadata>85 spec>148\nmetadata>85 spec>149\ndriverRequests*>150 generatedFrom>151 metadata>85\nmetadata>85 spec>152\ndriverName metadata>85 parametersRef>153 suitableNodes>154\nfilters*>155 generatedFrom>153 metadata>85 vendorParameters*>156\ndriverName metadata>85 namedResources>157 nodeName\ndescription metadata>85 preemptionPolicy\nmetadata>85 spec>158\nmetadata>85 spec>159\nmetadata>85 nodeTopology>160 storageClassName\nallowedTopologies*>161 metadata>85 mountOptions* parameters* provisioner reclaimPolicy volumeBindingMode\nmetadata>85 spec>162\ndriverName metadata>85 parameters*\nmetadata>85 spec>163\nannotations* creationTimestamp deletionTimestamp finalizers* generateName labels* managedFields*>164 name namespace ownerReferences*>165 resourceVersion selfLink uid\nadmissionReviewVersions* clientConfig>166 failurePolicy matchConditions*>167 matchPolicy name namespaceSelector>160 objectSelector>160 reinvocationPolicy rules*>168 sideEffects\nauditAnnotations*>169 failurePolicy matchConditions*>167 matchConstraints>170 paramKind>171 validations*>172 variables*>173\nmatchResources>170 paramRef>174 policyName validationActions*\nadmissionReviewVersions* clientConfig>166 failurePolicy matchConditions*>167 matchPolicy name namespaceSelector>160 objectSelector>160 rules*>168 sideEffects\nauditAnnotations*>175 failurePolicy matchConditions*>176 matchConstraints>177 paramKind>178 validations*>179 variables*>180\nmatchResources>177 paramRef>181 policyName validationActions*\nauditAnnotations*>182 failurePolicy matchConditions*>183 matchConstraints>184 paramKind>185 validations*>186 variables*>187\nmatchResources>184 paramRef>188 policyName validationActions*\nconversion>189 group names>190 scope versions*>191\nselector>160 template>122 updateStrategy>192\nselector>160 strategy>193 template>122\nselector>160 template>122\npersistentVolumeClaimRetentionPolicy>194 podManagementPolicy selector>160 serviceName template>122 updateStrategy>195 volumeClaimTemplates*>42\naudiences* boundObjectRef>196\naudiences* token\nextra** groups* nonResourceAttributes>197 resourceAttributes>198 uid user\nnonResourceAttributes>197 resourceAttributes>198\nnamespace\nscaleTargetRef>199\nbehavior>200 metrics*>201 scaleTargetRef>202\nconcurrencyPolicy jobTemplate>203 schedule timeZone\ncompletionMode managedBy podFailurePolicy>204 podReplacementPolicy selector>160 successPolicy>205 template>122\nextra** groups* request signerName uid usages* username\nsignerName trustBundle\nacquireTime holderIdentity renewTime\napiVersion fieldPath kind name namespace resourceVersion uid\nerror message status type\naddresses*>206 notReadyAddresses*>206 ports*>207\nlastObservedTime\ncomponent host\nlimits*>208\nfinalizers*\nconfigSource>209 externalID podCIDR podCIDRs* providerID taints*>210\naccessModes* awsElasticBlockStore>211 azureDisk>212 azureFile>213 cephfs>214 cinder>215 claimRef>111 csi>216 fc>217 flexVolume>218 flocker>219 gcePersistentDisk>220 glusterfs>221 hostPath>222 iscsi>223 local>224 mountOptions* nfs>225 nodeAffinity>226 persistentVolumeReclaimPolicy photonPersistentDisk>227 portworxVolume>228 quobyte>229 rbd>230 scaleIO>231 storageClassName storageos>232 volumeAttributesClassName volumeMode vsphereVolume>233\naccessModes* dataSource>234 dataSourceRef>235 selector>160 storageClassName volumeAttributesClassName volumeMode volumeName\naffinity>236 containers*>237 dnsConfig>238 dnsPolicy ephemeralContainers*>239 hostAliases*>240 hostname imagePullSecrets*>126 initContainers*>237 nodeName nodeSelector* os>241 preemptionPolicy priorityClassName readinessGates*>242 resourceClaims*>243 restartPolicy runtimeClassName schedulerName schedulingGates*>244 securityContext>245 serviceAccount serviceAccountName subdomain tolerations*>246 topologySpreadConstraints*>247 volumes*>248\nmetadata>85 spec>121\nselector* template>122\nscopeSelector>249 scopes*\nclusterIP clusterIPs* externalIPs* externalName externalTrafficPolicy internalTrafficPolicy ipFamilies* ipFamilyPolicy loadBalancerClass loadBalancerIP loadBalancerSourceRanges* ports*>250 selector* sessionAffinity trafficDistribution type\nname\naddresses* deprecatedTopology* hints>251 hostname nodeName targetRef>111 zone\nappProtocol name protocol\nlastObservedTime\ndistinguisherMethod>252 priorityLevelConfiguration>253 rules*>254\nlimited>255 type\ndistinguisherMethod>256 priorityLevelConfiguration>257 rules*>258\nlimited>259 type\ngroupVersion version\nclientCIDR serverAddress\ndefaultBackend>260 ingressClassName rules*>261 tls*>262\ncontroller parameters>263\negress*>264 ingress*>265 podSelector>160 policyTypes*\nparentRef>266\ncidrs*\nnodeSelector* tolerations*>246\napiVersion dryRun* kind preconditions>267 propagationPolicy\nselector>160 unhealthyPodEvictionPolicy\nclusterRoleSelectors*>160\napiGroups* nonResourceURLs* resourceNames* resources* verbs*\napiGroup kind name\napiGroup kind name namespace\npotentialNodes* selectedNode\nallocationMode parametersRef>151 resourceClassName\ndriverName requests*>268\napiGroup kind name\nmetadata>85 spec>149\napiGroup kind name namespace\nnodeSelectorTerms*>269\ndriverName namedResources>270\ndriverName\ninstances*>271\nfsGroupPolicy tokenRequests*>272 volumeLifecycleModes*\ndrivers*>273\nmatchExpressions*>274 matchLabels*\nmatchLabelExpressions*>275\nattacher nodeName source>276\ncontinueToken resource>277\napiVersion fieldsType manager operation subresource time\napiVersion kind name uid\ncaBundle service>278 url\nexpression name\napiGroups* apiVersions* operations*\nkey valueExpression\nexcludeResourceRules*>279 matchPolicy namespaceSelector>160 objectSelector>160 resourceRules*>279\napiVersion kind\nexpression message messageExpression reason\nexpression name\nname namespace parameterNotFoundAction selector>160\nkey valueExpression\nexpression name\nexcludeResourceRules*>280 matchPolicy namespaceSelector>160 objectSelector>160 resourceRules*>280\napiVersion kind\nexpression message messageExpression reason\nexpression name\nname namespace parameterNotFoundAction selector>160\nkey valueExpression\nexpression name\nexcludeResourceRules*>281 matchPolicy namespaceSelector>160 objectSelector>160 resourceRules*>281\napiVersion kind\nexpression message messageExpression reason\nexpression name\nname namespace parameterNotFoundAction selector>160\nstrategy webhook>282\ncategories* kind listKind plural shortNames* singular\nadditionalPrinterColumns*>283 deprecationWarning name schema>284 selectableFields*>285 subresources>286\ntype\ntype\nwhenDeleted whenScaled\ntype\napiVersion kind name uid\npath verb\ngroup name namespace resource subresource verb version\napiVersion kind name\nscaleDown>287 scaleUp>287\ncontainerResource>288 external>289 object>290 pods>291 resource>292 type\napiVersion kind name\nmetadata>85 spec>107\nrules*>293\nrules*>294\nhostname ip nodeName targetRef>111\nappProtocol name protocol\ntype\nconfigMap>295\neffect key timeAdded value\nfsType volumeID\ncachingMode diskName diskURI fsType kind\nsecretName secretNamespace shareName\nmonitors* path secretFile secretRef>296 user\nfsType secretRef>296 volumeID\ncontrollerExpandSecretRef>296 controllerPublishSecretRef>296 driver fsType nodeExpandSecretRef>296 nodePublishSecretRef>296 nodeStageSecretRef>296 volumeAttributes* volumeHandle\nfsType targetWWNs* wwids*\ndriver fsType options* secretRef>296\ndatasetName datasetUUID\nfsType pdName\nendpoints endpointsNamespace path\npath type\nfsType initiatorName iqn iscsiInterface portals* secretRef>296 targetPortal\nfsType path\npath server\nrequired>154\nfsType pdID\nfsType volumeID\ngroup registry tenant user volume\nfsType image keyring monitors* pool secretRef>296 user\nfsType gateway protectionDomain secretRef>296 storageMode storagePool system volumeName\nfsType secretRef>111 volumeName volumeNamespace\nfsType storagePolicyID storagePolicyName volumePath\napiGroup kind name\napiGroup kind name namespace\nnodeAffinity>297 podAffinity>298 podAntiAffinity>299\nargs* command* env*>300 envFrom*>301 image imagePullPolicy lifecycle>302 livenessProbe>303 name ports*>304 readinessProbe>303 resizePolicy*>305 resources>306 restartPolicy securityContext>307 startupProbe>303 terminationMessagePath terminationMessagePolicy volumeDevices*>308 volumeMounts*>309 workingDir\nnameservers* options*>310 searches*\nargs* command* env*>300 envFrom*>301 image imagePullPolicy lifecycle>302 livenessProbe>303 name ports*>304 readinessProbe>303 resizePolicy*>305 resources>306 restartPolicy securityContext>307 startupProbe>303 targetContainerName terminationMessagePath terminationMessagePolicy volumeDevices*>308 volumeMounts*>309 workingDir\nhostnames* ip\nname\nconditionType\nname source>311\nname\nappArmorProfile>312 fsGroupChangePolicy seLinuxOptions>313 seccompProfile>314 sysctls*>315 windowsOptions>316\neffect key operator value\nlabelSelector>160 matchLabelKeys* nodeAffinityPolicy nodeTaintsPolicy topologyKey whenUnsatisfiable\nawsElasticBlockStore>211 azureDisk>212 azureFile>317 cephfs>318 cinder>319 configMap>320 csi>321 downwardAPI>322 emptyDir>323 ephemeral>324 fc>217 flexVolume>325 flocker>219 gcePersistentDisk>220 gitRepo>326 glusterfs>327 hostPath>222 iscsi>328 name nfs>225 persistentVolumeClaim>329 photonPersistentDisk>227 portworxVolume>228 projected>330 quobyte>229 rbd>331 scaleIO>332 secret>333 storageos>334 vsphereVolume>233\nmatchExpressions*>335\nappProtocol name protocol\nforZones*>336\ntype\nname\nnonResourceRules*>337 resourceRules*>338 subjects*>339\nlimitResponse>340\ntype\nname\nnonResourceRules*>341 resourceRules*>342 subjects*>343\nlimitResponse>344\nresource>234 service>345\nhost http>346\nhosts* secretName\napiGroup kind name namespace scope\nports*>347 to*>348\nfrom*>348 ports*>347\ngroup name namespace resource\nresourceVersion uid\nnamedResources>349\nmatchExpressions*>350 matchFields*>350\nselector\nattributes*>351 name\naudience\nname nodeID topologyKeys*\nkey operator values*\nkey values*\ninlineVolumeSpec>119 persistentVolumeName\ngroup resource version\nname namespace path\napiGroups* apiVersions* operations* resourceNames*\napiGroups* apiVersions* operations* resourceNames*\napiGroups* apiVersions* operations* resourceNames*\nclientConfig>352 conversionReviewVersions*\ndescription format jsonPath name type\nopenAPIV3Schema>353\njsonPath\nscale>354\npolicies*>355 selectPolicy\ncontainer name target>356\nmetric>357 target>356\ndescribedObject>202 metric>357 target>356\nmetric>357 target>356\nname target>356\naction onExitCodes>358 onPodConditions*>359\nsucceededIndexes\nkubeletConfigKey name namespace resourceVersion uid\nname namespace\npreferredDuringSchedulingIgnoredDuringExecution*>360 requiredDuringSchedulingIgnoredDuringExecution>154\npreferredDuringSchedulingIgnoredDuringExecution*>361 requiredDuringSchedulingIgnoredDuringExecution*>362\npreferredDuringSchedulingIgnoredDuringExecution*>361 requiredDuringSchedulingIgnoredDuringExecution*>362\nname value valueFrom>363\nconfigMapRef>364 prefix secretRef>365\npostStart>366 preStop>366\nexec>367 grpc>368 httpGet>369 tcpSocket>370\nhostIP name protocol\nresourceName restartPolicy\nclaims*>371\nappArmorProfile>312 capabilities>372 procMount seLinuxOptions>313 seccompProfile>314 windowsOptions>316\ndevicePath name\nmountPath mountPropagation name recursiveReadOnly subPath subPathExpr\nname value\nresourceClaimName resourceClaimTemplateName\nlocalhostProfile type\nlevel role type user\nlocalhostProfile type\nname value\ngmsaCredentialSpec gmsaCredentialSpecName runAsUserName\nsecretName shareName\nmonitors* path secretFile secretRef>126 user\nfsType secretRef>126 volumeID\nitems*>373 name\ndriver fsType nodePublishSecretRef>126 volumeAttributes*\nitems*>374\nmedium\nvolumeClaimTemplate>375\ndriver fsType options* secretRef>126\ndirectory repository revision\nendpoints path\nfsType initiatorName iqn iscsiInterface portals* secretRef>126 targetPortal\nclaimName\nsources*>376\nfsType image keyring monitors* pool secretRef>126 user\nfsType gateway protectionDomain secretRef>126 storageMode storagePool system volumeName\nitems*>373 secretName\nfsType secretRef>126 volumeName volumeNamespace\noperator scopeName values*\nname\nnonResourceURLs* verbs*\napiGroups* namespaces* resources* verbs*\ngroup>377 kind serviceAccount>378 user>379\ntype\nnonResourceURLs* verbs*\napiGroups* namespaces* resources* verbs*\ngroup>380 kind serviceAccount>381 user>382\ntype\nname port>383\npaths*>384\nprotocol\nipBlock>385 namespaceSelector>160 podSelector>160\nselector\nkey operator values*\nname string stringSlice>386 version\ncaBundle service>387 url\n$ref $schema allOf*>353 anyOf*>353 definitions*>353 description externalDocs>388 format id not>353 oneOf*>353 pattern patternProperties*>353 properties*>353 required* title type\nlabelSelectorPath specReplicasPath statusReplicasPath\ntype\ntype\nname selector>160\ncontainerName operator\nstatus type\npreference>269\npodAffinityTerm>362\nlabelSelector>160 matchLabelKeys* mismatchLabelKeys* namespaceSelector>160 namespaces* topologyKey\nconfigMapKeyRef>389 fieldRef>390 resourceFieldRef>391 secretKeyRef>392\nname\nname\nexec>367 httpGet>369 tcpSocket>370\ncommand*\nservice\nhost httpHeaders*>393 path scheme\nhost\nname\nadd* drop*\nkey path\nfieldRef>390 path resourceFieldRef>391\nmetadata>85 spec>120\nclusterTrustBundle>394 configMap>395 downwardAPI>396 secret>397 serviceAccountToken>398\nname\nname namespace\nname\nname\nname namespace\nname\nname\nbackend>260 path pathType\ncidr except*\nstrings*\nname namespace path\ndescription url\nkey name\napiVersion fieldPath\ncontainerName resource\nkey name\nname value\nlabelSelector>160 name path signerName\nitems*>373 name\nitems*>374\nitems*>373 name\naudience path`;
const CONTAINER = "containers|initContainers|ephemeralContainers.*";
const KUSTOMIZE = [ "Kustomization", "Component" ];
const RULES = [ {
path: `${CONTAINER}.env.*.value`,
expands: true
}, {
path: `${CONTAINER}.args|command.*`,
expands: true
}, {
path: "livenessProbe|readinessProbe|startupProbe.exec.command.*",
expands: true
}, {
path: "exec.command.*"
}, {
path: "metadata.labels|annotations.*"
}, {
path: "matchLabels.*"
}, {
path: "matchExpressions.*.values.*"
}, {
path: "spec.nodeSelector.*"
}, {
path: "spec.selector.*",
kinds: [ "Service", "ReplicationController" ]
}, {
path: "data.*",
kinds: [ "Secret" ],
isBase64: true
}, {
path: "data|stringData|binaryData.*",
kinds: [ "ConfigMap", "Secret" ]
}, {
path: "namespace|namePrefix|nameSuffix",
kinds: KUSTOMIZE
}, {
path: "commonLabels|commonAnnotations|resources|components|bases|crds.*",
kinds: KUSTOMIZE
}, {
path: "images.*.name|newName|newTag|tagSuffix|digest",
kinds: KUSTOMIZE
}, {
path: "labels.*.pairs.*",
kinds: KUSTOMIZE
}, {
path: "replicas.*.name",
kinds: KUSTOMIZE
}, {
path: "generatorOptions.labels|annotations.*",
kinds: KUSTOMIZE
}, {
path: "configMapGenerator|secretGenerator.*.name|namespace",
kinds: KUSTOMIZE
}, {
path: "configMapGenerator|secretGenerator.*.literals|files|envs.*",
kinds: KUSTOMIZE
}, {
path: "configMapGenerator|secretGenerator.*.options.labels|annotations.*",
kinds: KUSTOMIZE
}, {
path: "patches|patchesJson6902.*.target.name|namespace|version",
kinds: KUSTOMIZE
}, {
path: "helmCharts.*.name|version|releaseName|namespace|kubeVersion",
kinds: KUSTOMIZE
} ];
const SPLIT_RULES = RULES.map(rule => ({
rule: rule,
steps: rule.path.split(".").map(step => step.split("|"))
}));
function ruleAt(path, kind) {
return SPLIT_RULES.find(({rule: {kinds: kinds}, steps: steps}) => {
const offset = path.length - steps.length;
if (offset < 0 || kinds !== void 0 && (offset > 0 || !kinds.includes(kind))) return false;
return steps.every((keys, index) => keys[0] === "*" || keys.includes(String(path[offset + index])));
})?.rule;
}
let apiLines;
function isStringIn(line, path, index) {
apiLines ??= API_TYPES.split("\n");
return (apiLines[line] ?? "").split(" ").some(field => {
const [name = "", target] = field.split(">");
const key = name.replace(/\*+$/, "");
const next = index + 1 + name.length - key.length;
if (key !== path[index]) return false;
return target === void 0 ? next === path.length : next < path.length && isStringIn(Number(target), path, next);
});
}
function isBuiltIn(apiVersion) {
return /^(?:(?:[a-z]+|[\w.]+\.k8s\.io)\/)?\w+$/.test(apiVersion);
}
const ANY_STRING = {};
function stringFieldAt(path, {apiVersion: apiVersion, kind: kind}) {
const typeName = path[0] === "metadata" ? "Namespace" : isBuiltIn(apiVersion) ? kind : void 0;
return ruleAt(path, kind) ?? (typeName !== void 0 && isStringIn(0, [ typeName, ...path ], 0) ? ANY_STRING : void 0);
}
$exports.J = stringFieldAt;
}),
5809: (function (_module, $exports, $load) {
var _values_base64_js$4 = $load(3155);
var _values_span_js$0 = $load(3016);
var _syntax_second_reader_js$1 = $load(9298);
var _syntax_strings_only_js$2 = $load(4575);
var _fields_js$3 = $load(9149);
const escapeForKubelet = (text, before, after) => {
const followsLoneDollar = /(?<!\$)(?:\$\$)*\$$/.test(before) && /^[$(]/.test(text || after);
const escaped = text.replace(/\$+/g, (dollars, at) => {
const next = text[at + dollars.length] ?? after[0];
return dollars.length > 1 || next === "(" || next === "$" ? dollars + dollars : dollars;
});
return followsLoneDollar ? `$${escaped}` : escaped;
};
const forKubelet = _syntax_second_reader_js$1.G("Kubernetes", escapeForKubelet, text => text.replaceAll("$$", "$"));
const MAX_CHANCE_LENGTH = 63;
function judgeBase64(text, {isBase64: isBase64}) {
if (!_values_base64_js$4.e(text)) return {
kind: "no-base64"
};
const decoded = _values_base64_js$4.Hp(Buffer.from(text, "base64"));
const isText = decoded !== void 0 && !/[\0-\x08\x0E-\x1F\x7F-\x9F]/.test(decoded);
return isBase64 || isText || text.length > MAX_CHANCE_LENGTH ? void 0 : {
kind: "unlikely-base64"
};
}
const inSecretData = _syntax_strings_only_js$2.R3(judgeBase64);
const MAX_REMEMBERED = 2e3;
const fieldsByPath = new Map;
function fieldsAt(path, type) {
const key = `${type.apiVersion} ${type.kind} ${path.join("\n")}`;
let fields = fieldsByPath.get(key);
if (fields === void 0) {
fields = {
own: _fields_js$3.J(path, type),
members: _fields_js$3.J([ ...path, 0 ], type)
};
if (fieldsByPath.size < MAX_REMEMBERED) fieldsByPath.set(_values_span_js$0.ht(key), fields);
}
return fields;
}
function forKubernetes(position, {path: path, type: type}, {readerEscaping: readerEscaping}, asString) {
const {own: own, members: members} = fieldsAt(path, type);
const field = own ?? members;
if (field === void 0) return position;
const escaped = field.expands ? forKubelet(position, readerEscaping === "escaped") : position;
const judged = field.isBase64 ? inSecretData(escaped) : escaped;
if (asString === void 0) return judged;
return own === void 0 ? _syntax_strings_only_js$2.Nr(judged) : asString(judged);
}
function innermostPlace(place, typeOfItem) {
const {path: path, type: type} = place;
const itemType = type.kind.endsWith("List") && path[0] === "items" && path.length > 2 ? typeOfItem() : void 0;
return itemType === void 0 ? place : {
path: path.slice(2),
type: itemType
};
}
$exports.o = forKubernetes;
$exports.x = innermostPlace;
}),
...require("./5606.shared.js"),
...require("./3902.shared.js"),
...require("./9298.shared.js"),
...require("./4575.shared.js")
};
