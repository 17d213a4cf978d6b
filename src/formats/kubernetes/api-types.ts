// Made by scripts/kubernetes-fields.js. Do not edit.

/**
 * The fields of Kubernetes' API that lead to a string. Each line is a type, and line 0 has the kinds. A field is its
 * name, a `*` for each list or map around its value, and `>N` if that value has the type of line N and is no string.
 */
export const API_TYPES = `MutatingWebhookConfiguration>1 ValidatingAdmissionPolicy>2 ValidatingAdmissionPolicyBinding>3 ValidatingWebhookConfiguration>4 ValidatingAdmissionPolicy>5 ValidatingAdmissionPolicyBinding>6 ValidatingAdmissionPolicy>7 ValidatingAdmissionPolicyBinding>8 CustomResourceDefinition>9 StorageVersion>10 ControllerRevision>11 DaemonSet>12 Deployment>13 ReplicaSet>14 StatefulSet>15 SelfSubjectReview>16 TokenRequest>17 TokenReview>18 SelfSubjectReview>19 SelfSubjectReview>20 LocalSubjectAccessReview>21 SelfSubjectAccessReview>22 SelfSubjectRulesReview>23 SubjectAccessReview>24 HorizontalPodAutoscaler>25 Scale>26 HorizontalPodAutoscaler>27 CronJob>28 Job>29 CertificateSigningRequest>30 ClusterTrustBundle>31 Lease>32 Binding>33 ComponentStatus>34 ConfigMap>35 Endpoints>36 Event>37 LimitRange>38 Namespace>39 Node>40 PersistentVolume>41 PersistentVolumeClaim>42 Pod>43 PodTemplate>44 ReplicationController>45 ResourceQuota>46 Secret>47 Service>48 ServiceAccount>49 EndpointSlice>50 Event>51 FlowSchema>52 PriorityLevelConfiguration>53 FlowSchema>54 PriorityLevelConfiguration>55 APIGroup>56 APIVersions>57 Ingress>58 IngressClass>59 NetworkPolicy>60 IPAddress>61 ServiceCIDR>62 RuntimeClass>63 Eviction>64 PodDisruptionBudget>65 ClusterRole>66 ClusterRoleBinding>67 Role>68 RoleBinding>69 PodSchedulingContext>70 ResourceClaim>71 ResourceClaimParameters>72 ResourceClaimTemplate>73 ResourceClass>74 ResourceClassParameters>75 ResourceSlice>76 PriorityClass>77 CSIDriver>78 CSINode>79 CSIStorageCapacity>80 StorageClass>81 VolumeAttachment>82 VolumeAttributesClass>83 StorageVersionMigration>84
metadata>85 webhooks*>86
metadata>85 spec>87
metadata>85 spec>88
metadata>85 webhooks*>89
metadata>85 spec>90
metadata>85 spec>91
metadata>85 spec>92
metadata>85 spec>93
metadata>85 spec>94
metadata>85
metadata>85
metadata>85 spec>95
metadata>85 spec>96
metadata>85 spec>97
metadata>85 spec>98
metadata>85
metadata>85 spec>99
metadata>85 spec>100
metadata>85
metadata>85
metadata>85 spec>101
metadata>85 spec>102
metadata>85 spec>103
metadata>85 spec>101
metadata>85 spec>104
metadata>85
metadata>85 spec>105
metadata>85 spec>106
metadata>85 spec>107
metadata>85 spec>108
metadata>85 spec>109
metadata>85 spec>110
metadata>85 target>111
conditions*>112 metadata>85
binaryData* data* metadata>85
metadata>85 subsets*>113
action eventTime firstTimestamp involvedObject>111 lastTimestamp message metadata>85 reason related>111 reportingComponent reportingInstance series>114 source>115 type
metadata>85 spec>116
metadata>85 spec>117
metadata>85 spec>118
metadata>85 spec>119
metadata>85 spec>120
metadata>85 spec>121
metadata>85 template>122
metadata>85 spec>123
metadata>85 spec>124
data* metadata>85 stringData* type
metadata>85 spec>125
imagePullSecrets*>126 metadata>85 secrets*>111
addressType endpoints*>127 metadata>85 ports*>128
action deprecatedFirstTimestamp deprecatedLastTimestamp deprecatedSource>115 eventTime metadata>85 note reason regarding>111 related>111 reportingController reportingInstance series>129 type
metadata>85 spec>130
metadata>85 spec>131
metadata>85 spec>132
metadata>85 spec>133
name preferredVersion>134 serverAddressByClientCIDRs*>135 versions*>134
serverAddressByClientCIDRs*>135 versions*
metadata>85 spec>136
metadata>85 spec>137
metadata>85 spec>138
metadata>85 spec>139
metadata>85 spec>140
handler metadata>85 scheduling>141
deleteOptions>142 metadata>85
metadata>85 spec>143
aggregationRule>144 metadata>85 rules*>145
metadata>85 roleRef>146 subjects*>147
metadata>85 rules*>145
metadata>85 roleRef>146 subjects*>147
metadata>85 spec>148
metadata>85 spec>149
driverRequests*>150 generatedFrom>151 metadata>85
metadata>85 spec>152
driverName metadata>85 parametersRef>153 suitableNodes>154
filters*>155 generatedFrom>153 metadata>85 vendorParameters*>156
driverName metadata>85 namedResources>157 nodeName
description metadata>85 preemptionPolicy
metadata>85 spec>158
metadata>85 spec>159
metadata>85 nodeTopology>160 storageClassName
allowedTopologies*>161 metadata>85 mountOptions* parameters* provisioner reclaimPolicy volumeBindingMode
metadata>85 spec>162
driverName metadata>85 parameters*
metadata>85 spec>163
annotations* creationTimestamp deletionTimestamp finalizers* generateName labels* managedFields*>164 name namespace ownerReferences*>165 resourceVersion selfLink uid
admissionReviewVersions* clientConfig>166 failurePolicy matchConditions*>167 matchPolicy name namespaceSelector>160 objectSelector>160 reinvocationPolicy rules*>168 sideEffects
auditAnnotations*>169 failurePolicy matchConditions*>167 matchConstraints>170 paramKind>171 validations*>172 variables*>173
matchResources>170 paramRef>174 policyName validationActions*
admissionReviewVersions* clientConfig>166 failurePolicy matchConditions*>167 matchPolicy name namespaceSelector>160 objectSelector>160 rules*>168 sideEffects
auditAnnotations*>175 failurePolicy matchConditions*>176 matchConstraints>177 paramKind>178 validations*>179 variables*>180
matchResources>177 paramRef>181 policyName validationActions*
auditAnnotations*>182 failurePolicy matchConditions*>183 matchConstraints>184 paramKind>185 validations*>186 variables*>187
matchResources>184 paramRef>188 policyName validationActions*
conversion>189 group names>190 scope versions*>191
selector>160 template>122 updateStrategy>192
selector>160 strategy>193 template>122
selector>160 template>122
persistentVolumeClaimRetentionPolicy>194 podManagementPolicy selector>160 serviceName template>122 updateStrategy>195 volumeClaimTemplates*>42
audiences* boundObjectRef>196
audiences* token
extra** groups* nonResourceAttributes>197 resourceAttributes>198 uid user
nonResourceAttributes>197 resourceAttributes>198
namespace
scaleTargetRef>199
behavior>200 metrics*>201 scaleTargetRef>202
concurrencyPolicy jobTemplate>203 schedule timeZone
completionMode managedBy podFailurePolicy>204 podReplacementPolicy selector>160 successPolicy>205 template>122
extra** groups* request signerName uid usages* username
signerName trustBundle
acquireTime holderIdentity renewTime
apiVersion fieldPath kind name namespace resourceVersion uid
error message status type
addresses*>206 notReadyAddresses*>206 ports*>207
lastObservedTime
component host
limits*>208
finalizers*
configSource>209 externalID podCIDR podCIDRs* providerID taints*>210
accessModes* awsElasticBlockStore>211 azureDisk>212 azureFile>213 cephfs>214 cinder>215 claimRef>111 csi>216 fc>217 flexVolume>218 flocker>219 gcePersistentDisk>220 glusterfs>221 hostPath>222 iscsi>223 local>224 mountOptions* nfs>225 nodeAffinity>226 persistentVolumeReclaimPolicy photonPersistentDisk>227 portworxVolume>228 quobyte>229 rbd>230 scaleIO>231 storageClassName storageos>232 volumeAttributesClassName volumeMode vsphereVolume>233
accessModes* dataSource>234 dataSourceRef>235 selector>160 storageClassName volumeAttributesClassName volumeMode volumeName
affinity>236 containers*>237 dnsConfig>238 dnsPolicy ephemeralContainers*>239 hostAliases*>240 hostname imagePullSecrets*>126 initContainers*>237 nodeName nodeSelector* os>241 preemptionPolicy priorityClassName readinessGates*>242 resourceClaims*>243 restartPolicy runtimeClassName schedulerName schedulingGates*>244 securityContext>245 serviceAccount serviceAccountName subdomain tolerations*>246 topologySpreadConstraints*>247 volumes*>248
metadata>85 spec>121
selector* template>122
scopeSelector>249 scopes*
clusterIP clusterIPs* externalIPs* externalName externalTrafficPolicy internalTrafficPolicy ipFamilies* ipFamilyPolicy loadBalancerClass loadBalancerIP loadBalancerSourceRanges* ports*>250 selector* sessionAffinity trafficDistribution type
name
addresses* deprecatedTopology* hints>251 hostname nodeName targetRef>111 zone
appProtocol name protocol
lastObservedTime
distinguisherMethod>252 priorityLevelConfiguration>253 rules*>254
limited>255 type
distinguisherMethod>256 priorityLevelConfiguration>257 rules*>258
limited>259 type
groupVersion version
clientCIDR serverAddress
defaultBackend>260 ingressClassName rules*>261 tls*>262
controller parameters>263
egress*>264 ingress*>265 podSelector>160 policyTypes*
parentRef>266
cidrs*
nodeSelector* tolerations*>246
apiVersion dryRun* kind preconditions>267 propagationPolicy
selector>160 unhealthyPodEvictionPolicy
clusterRoleSelectors*>160
apiGroups* nonResourceURLs* resourceNames* resources* verbs*
apiGroup kind name
apiGroup kind name namespace
potentialNodes* selectedNode
allocationMode parametersRef>151 resourceClassName
driverName requests*>268
apiGroup kind name
metadata>85 spec>149
apiGroup kind name namespace
nodeSelectorTerms*>269
driverName namedResources>270
driverName
instances*>271
fsGroupPolicy tokenRequests*>272 volumeLifecycleModes*
drivers*>273
matchExpressions*>274 matchLabels*
matchLabelExpressions*>275
attacher nodeName source>276
continueToken resource>277
apiVersion fieldsType manager operation subresource time
apiVersion kind name uid
caBundle service>278 url
expression name
apiGroups* apiVersions* operations*
key valueExpression
excludeResourceRules*>279 matchPolicy namespaceSelector>160 objectSelector>160 resourceRules*>279
apiVersion kind
expression message messageExpression reason
expression name
name namespace parameterNotFoundAction selector>160
key valueExpression
expression name
excludeResourceRules*>280 matchPolicy namespaceSelector>160 objectSelector>160 resourceRules*>280
apiVersion kind
expression message messageExpression reason
expression name
name namespace parameterNotFoundAction selector>160
key valueExpression
expression name
excludeResourceRules*>281 matchPolicy namespaceSelector>160 objectSelector>160 resourceRules*>281
apiVersion kind
expression message messageExpression reason
expression name
name namespace parameterNotFoundAction selector>160
strategy webhook>282
categories* kind listKind plural shortNames* singular
additionalPrinterColumns*>283 deprecationWarning name schema>284 selectableFields*>285 subresources>286
type
type
whenDeleted whenScaled
type
apiVersion kind name uid
path verb
group name namespace resource subresource verb version
apiVersion kind name
scaleDown>287 scaleUp>287
containerResource>288 external>289 object>290 pods>291 resource>292 type
apiVersion kind name
metadata>85 spec>107
rules*>293
rules*>294
hostname ip nodeName targetRef>111
appProtocol name protocol
type
configMap>295
effect key timeAdded value
fsType volumeID
cachingMode diskName diskURI fsType kind
secretName secretNamespace shareName
monitors* path secretFile secretRef>296 user
fsType secretRef>296 volumeID
controllerExpandSecretRef>296 controllerPublishSecretRef>296 driver fsType nodeExpandSecretRef>296 nodePublishSecretRef>296 nodeStageSecretRef>296 volumeAttributes* volumeHandle
fsType targetWWNs* wwids*
driver fsType options* secretRef>296
datasetName datasetUUID
fsType pdName
endpoints endpointsNamespace path
path type
fsType initiatorName iqn iscsiInterface portals* secretRef>296 targetPortal
fsType path
path server
required>154
fsType pdID
fsType volumeID
group registry tenant user volume
fsType image keyring monitors* pool secretRef>296 user
fsType gateway protectionDomain secretRef>296 storageMode storagePool system volumeName
fsType secretRef>111 volumeName volumeNamespace
fsType storagePolicyID storagePolicyName volumePath
apiGroup kind name
apiGroup kind name namespace
nodeAffinity>297 podAffinity>298 podAntiAffinity>299
args* command* env*>300 envFrom*>301 image imagePullPolicy lifecycle>302 livenessProbe>303 name ports*>304 readinessProbe>303 resizePolicy*>305 resources>306 restartPolicy securityContext>307 startupProbe>303 terminationMessagePath terminationMessagePolicy volumeDevices*>308 volumeMounts*>309 workingDir
nameservers* options*>310 searches*
args* command* env*>300 envFrom*>301 image imagePullPolicy lifecycle>302 livenessProbe>303 name ports*>304 readinessProbe>303 resizePolicy*>305 resources>306 restartPolicy securityContext>307 startupProbe>303 targetContainerName terminationMessagePath terminationMessagePolicy volumeDevices*>308 volumeMounts*>309 workingDir
hostnames* ip
name
conditionType
name source>311
name
appArmorProfile>312 fsGroupChangePolicy seLinuxOptions>313 seccompProfile>314 sysctls*>315 windowsOptions>316
effect key operator value
labelSelector>160 matchLabelKeys* nodeAffinityPolicy nodeTaintsPolicy topologyKey whenUnsatisfiable
awsElasticBlockStore>211 azureDisk>212 azureFile>317 cephfs>318 cinder>319 configMap>320 csi>321 downwardAPI>322 emptyDir>323 ephemeral>324 fc>217 flexVolume>325 flocker>219 gcePersistentDisk>220 gitRepo>326 glusterfs>327 hostPath>222 iscsi>328 name nfs>225 persistentVolumeClaim>329 photonPersistentDisk>227 portworxVolume>228 projected>330 quobyte>229 rbd>331 scaleIO>332 secret>333 storageos>334 vsphereVolume>233
matchExpressions*>335
appProtocol name protocol
forZones*>336
type
name
nonResourceRules*>337 resourceRules*>338 subjects*>339
limitResponse>340
type
name
nonResourceRules*>341 resourceRules*>342 subjects*>343
limitResponse>344
resource>234 service>345
host http>346
hosts* secretName
apiGroup kind name namespace scope
ports*>347 to*>348
from*>348 ports*>347
group name namespace resource
resourceVersion uid
namedResources>349
matchExpressions*>350 matchFields*>350
selector
attributes*>351 name
audience
name nodeID topologyKeys*
key operator values*
key values*
inlineVolumeSpec>119 persistentVolumeName
group resource version
name namespace path
apiGroups* apiVersions* operations* resourceNames*
apiGroups* apiVersions* operations* resourceNames*
apiGroups* apiVersions* operations* resourceNames*
clientConfig>352 conversionReviewVersions*
description format jsonPath name type
openAPIV3Schema>353
jsonPath
scale>354
policies*>355 selectPolicy
container name target>356
metric>357 target>356
describedObject>202 metric>357 target>356
metric>357 target>356
name target>356
action onExitCodes>358 onPodConditions*>359
succeededIndexes
kubeletConfigKey name namespace resourceVersion uid
name namespace
preferredDuringSchedulingIgnoredDuringExecution*>360 requiredDuringSchedulingIgnoredDuringExecution>154
preferredDuringSchedulingIgnoredDuringExecution*>361 requiredDuringSchedulingIgnoredDuringExecution*>362
preferredDuringSchedulingIgnoredDuringExecution*>361 requiredDuringSchedulingIgnoredDuringExecution*>362
name value valueFrom>363
configMapRef>364 prefix secretRef>365
postStart>366 preStop>366
exec>367 grpc>368 httpGet>369 tcpSocket>370
hostIP name protocol
resourceName restartPolicy
claims*>371
appArmorProfile>312 capabilities>372 procMount seLinuxOptions>313 seccompProfile>314 windowsOptions>316
devicePath name
mountPath mountPropagation name recursiveReadOnly subPath subPathExpr
name value
resourceClaimName resourceClaimTemplateName
localhostProfile type
level role type user
localhostProfile type
name value
gmsaCredentialSpec gmsaCredentialSpecName runAsUserName
secretName shareName
monitors* path secretFile secretRef>126 user
fsType secretRef>126 volumeID
items*>373 name
driver fsType nodePublishSecretRef>126 volumeAttributes*
items*>374
medium
volumeClaimTemplate>375
driver fsType options* secretRef>126
directory repository revision
endpoints path
fsType initiatorName iqn iscsiInterface portals* secretRef>126 targetPortal
claimName
sources*>376
fsType image keyring monitors* pool secretRef>126 user
fsType gateway protectionDomain secretRef>126 storageMode storagePool system volumeName
items*>373 secretName
fsType secretRef>126 volumeName volumeNamespace
operator scopeName values*
name
nonResourceURLs* verbs*
apiGroups* namespaces* resources* verbs*
group>377 kind serviceAccount>378 user>379
type
nonResourceURLs* verbs*
apiGroups* namespaces* resources* verbs*
group>380 kind serviceAccount>381 user>382
type
name port>383
paths*>384
protocol
ipBlock>385 namespaceSelector>160 podSelector>160
selector
key operator values*
name string stringSlice>386 version
caBundle service>387 url
$ref $schema allOf*>353 anyOf*>353 definitions*>353 description externalDocs>388 format id not>353 oneOf*>353 pattern patternProperties*>353 properties*>353 required* title type
labelSelectorPath specReplicasPath statusReplicasPath
type
type
name selector>160
containerName operator
status type
preference>269
podAffinityTerm>362
labelSelector>160 matchLabelKeys* mismatchLabelKeys* namespaceSelector>160 namespaces* topologyKey
configMapKeyRef>389 fieldRef>390 resourceFieldRef>391 secretKeyRef>392
name
name
exec>367 httpGet>369 tcpSocket>370
command*
service
host httpHeaders*>393 path scheme
host
name
add* drop*
key path
fieldRef>390 path resourceFieldRef>391
metadata>85 spec>120
clusterTrustBundle>394 configMap>395 downwardAPI>396 secret>397 serviceAccountToken>398
name
name namespace
name
name
name namespace
name
name
backend>260 path pathType
cidr except*
strings*
name namespace path
description url
key name
apiVersion fieldPath
containerName resource
key name
name value
labelSelector>160 name path signerName
items*>373 name
items*>374
items*>373 name
audience path`;
